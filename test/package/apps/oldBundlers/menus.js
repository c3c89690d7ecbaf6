// A menu for each API. In ES5 syntax, as no loader compiles it.
import 'react-onclickoutside/find-dom-node';
import 'react-onclickoutside/audit';
import React from 'react';
import ReactDOM from 'react-dom';
import onClickOutside, { ClickOutside, useOnBlur, useOutsideClick } from 'react-onclickoutside';
import withOnBlur from 'react-onclickoutside/onblur';
import { main, onblur } from './dependency';

var h = React.createElement;

/** A field, and a part in a portal. */
function content(api) {
  var portal = ReactDOM.createPortal(h('p', { id: api + '-portal' }, 'Portal'), document.body);
  return [h('input', { key: 'field', id: api + '-field' }), portal];
}

var Clicks = onClickOutside(function () {
  return content('onClickOutside');
});

var MENUS = {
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
};

function Dropdown(props) {
  var state = React.useState(false);
  var button = h('button', { id: props.api, onClick: state[1].bind(null, true) }, props.api);
  return h('div', null, button, state[0] && h(MENUS[props.api], { close: state[1].bind(null, false) }));
}

var dropdowns = Object.keys(MENUS).map(function (api) {
  return h(Dropdown, { key: api, api: api });
});
ReactDOM.render(h('div', null, dropdowns, h('input', { id: 'last' })), document.getElementById('app'));

window.isOneCopy = [
  main.default === onClickOutside,
  main.withOnBlur === withOnBlur,
  onblur.default === withOnBlur,
];
