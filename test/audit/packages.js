import React from 'react';
import ReactDOM from 'react-dom';
import { auditReport } from 'react-onoutside/audit';

/** A package's default export from modules of its own, on the React that the test has. */
function freshDefault(name) {
  let exports;
  jest.isolateModules(() => {
    jest.doMock('react', () => React);
    jest.doMock('react-dom', () => ReactDOM);
    exports = require(name);
  });
  return exports.default;
}

/** A line prints only once, so each scene needs its own copy. */
export const freshOnClickOutside = () => freshDefault('react-onoutside');
export const freshOriginal = () => freshDefault('react-onclickoutside');

/** The audit's lines since the last call. Anything else that was printed is dropped if it matches `expected`. */
export function takeLines(expected = /is deprecated.*findDOMNode|findDOMNode is deprecated/) {
  const printed = takePrinted();
  const isLine = (text) => text.startsWith('react-onoutside audit: ');
  expect(printed.filter((text) => !isLine(text) && !expected.test(text))).toEqual([]);
  return printed.filter(isLine).map((line) => line.replace(/ \[object \w+\]$/, ''));
}

let earlierRows;

/** The report, without the rows of earlier tests. */
export const newRows = () => auditReport().slice(earlierRows);

beforeEach(() => {
  earlierRows = auditReport().length;
  globalThis.REACT_ONOUTSIDE_AUDIT = true;
});
