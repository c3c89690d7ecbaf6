import * as findDomNode from 'react-onclickoutside/find-dom-node';
import * as audit from 'react-onclickoutside/audit';
import * as main from 'react-onclickoutside';
import * as onblur from 'react-onclickoutside/onblur';
import * as required from 'old-library/requiredEntries.js';

const imported = { main, onblur, audit, findDomNode };
const sharedNames = (entry) =>
  Object.keys(imported[entry]).filter((name) => imported[entry][name] === required[entry][name]);

const Menu = Object.assign(() => null, { displayName: 'Menu' });
const { main: onClickOutside, onblur: withOnBlur } = required;

window.result = {
  shared: Object.fromEntries(Object.keys(imported).map((entry) => [entry, sharedNames(entry).sort()])),
  wrapped: [onClickOutside(Menu).displayName, withOnBlur()(Menu).displayName],
  esModule: [onClickOutside.__esModule, withOnBlur.__esModule],
};
