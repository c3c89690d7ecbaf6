import { useOnBlur, useOutsideClick } from 'react-onoutside';
import { byId, press } from '../support/dom';

export const heard = jest.fn();
afterEach(() => heard.mockClear());

/** Presses each element that is there, then the body, and gives those that were outside. */
export function outsideAmong(...ids) {
  heard.mockClear();
  for (const element of [...ids.map((id) => byId(id)), document.body]) if (element) press(element);
  return heard.mock.calls.map(([event]) => event.target.id || 'body');
}

const never = new Promise(() => {});

export function Lazy({ suspends }) {
  if (suspends) throw never;
  return null;
}

export const HOOKS = [
  ['useOutsideClick', (options) => useOutsideClick({ handler: heard, ...options })],
  ['useOnBlur', (options) => useOnBlur({ onBlur: heard, ...options })],
];
