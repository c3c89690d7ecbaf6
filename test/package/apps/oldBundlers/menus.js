// A menu for each API. It uses every entry, beside a dependency that requires the package.
import 'react-onclickoutside/find-dom-node';
import 'react-onclickoutside/audit';
import React from 'react';
import onClickOutside, { ClickOutside, useOnBlur, useOutsideClick } from 'react-onclickoutside';
import withOnBlur from 'react-onclickoutside/onblur';
import { main, onblur } from './dependency';
import { content, show } from './page';

var h = React.createElement;

var Clicks = onClickOutside(function () {
  return content('onClickOutside');
});

show({
  onClickOutside: function (props) {
    return h(Clicks, { handleClickOutside: props.close });
  },
  withOnBlur: withOnBlur()(function (props) {
    React.useEffect(function () {
      props.setBlurListener(props.close);
    }, []);
    return content('withOnBlur');
  }),
  useOutsideClick: function (props) {
    return h('div', { ref: useOutsideClick({ handler: props.close }) }, content('useOutsideClick'));
  },
  useOnBlur: function (props) {
    return h('div', { ref: useOnBlur({ onBlur: props.close }) }, content('useOnBlur'));
  },
  ClickOutside: function (props) {
    return h(ClickOutside, { onClick: props.close }, content('ClickOutside'));
  },
});

window.isOneCopy = [
  main.default === onClickOutside,
  main.withOnBlur === withOnBlur,
  onblur.default === withOnBlur,
];
