import React from 'react';
import onClickOutside from 'react-onoutside';
import { addElement, fire, mount } from '../support/dom';

const Wrapped = onClickOutside(() => <div />);
const onOutside = jest.fn();

/** What comes of a mousedown on an outside element with the class `marked`, at the page's scrollbar. */
function outcomeOfMouseDown() {
  jest.spyOn(document.documentElement, 'clientWidth', 'get').mockReturnValue(100);
  const target = Object.assign(addElement(), { className: 'marked' });
  const atWindow = jest.fn();
  onOutside.mockClear();
  window.addEventListener('mousedown', atWindow);
  const { defaultPrevented } = fire(target, 'mousedown', { clientX: 105 });
  window.removeEventListener('mousedown', atWindow);
  return { calls: onOutside.mock.calls.length, defaultPrevented, isStopped: !atWindow.mock.calls.length };
}

const USUAL = { calls: 1, defaultPrevented: false, isStopped: false };

test.each([
  ['eventTypes', 'click', { calls: 0 }],
  ['excludeScrollbar', true, { calls: 0 }],
  ['outsideClickIgnoreClass', 'marked', { calls: 0 }],
  ['preventDefault', true, { defaultPrevented: true }],
  ['stopPropagation', true, { isStopped: true }],
])('a change of %s alone takes effect, and so does the change back', (name, value, effect) => {
  const root = mount(<div />);
  const outcomes = [{}, { [name]: value }, {}].map((props) => {
    root.render(<Wrapped handleClickOutside={onOutside} {...props} />);
    return outcomeOfMouseDown();
  });
  expect(outcomes).toEqual([USUAL, { ...USUAL, ...effect }, USUAL]);
});
