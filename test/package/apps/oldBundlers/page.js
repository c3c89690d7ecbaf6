// This app is in ES5 syntax, as no loader compiles it.
import React from 'react';
import ReactDOM from 'react-dom';

var h = React.createElement;

/** A field, and a part in a portal. */
export function content(api) {
  var portal = ReactDOM.createPortal(h('p', { id: api + '-portal' }, 'Portal'), document.body);
  return [h('input', { key: 'field', id: api + '-field' }), portal];
}

function Dropdown(props) {
  var state = React.useState(false);
  var button = h('button', { id: props.api, onClick: state[1].bind(null, true) }, props.api);
  return h('div', null, button, state[0] && h(props.menu, { close: state[1].bind(null, false) }));
}

/** Renders a button for each menu, which opens it. */
export function show(menus) {
  var dropdowns = Object.keys(menus).map(function (api) {
    return h(Dropdown, { key: api, api: api, menu: menus[api] });
  });
  ReactDOM.render(h('div', null, dropdowns, h('input', { id: 'last' })), document.getElementById('app'));
}
