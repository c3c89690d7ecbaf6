import { Component, createElement } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import onClickOutside from 'react-onclickoutside';

function wrapped(displayName, content) {
  class Inner extends Component {
    handleClickOutside() {}
    render() {
      return createElement('div', { className: displayName.toLowerCase() }, content);
    }
  }
  return onClickOutside(Object.assign(Inner, { displayName }));
}

export const Menu = wrapped('Menu');
export const Picker = wrapped('Picker', createPortal(createElement('p', { id: 'far' }), document.body));
export const Sidebar = () => createElement(Menu);
/** Two of one name, as in a minified library. No test shows the second. */
export const [Minified] = [wrapped('r'), wrapped('r')];

/** Mounts the component, presses what the selectors find, and unmounts it. */
export function show(Type, ...selectors) {
  const Page = () => createElement(Type);
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() => root.render(createElement(Page)));
  for (const selector of selectors) {
    document.querySelector(selector).dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
  }
  root.unmount();
}
