import React from 'react';
import { codeBlocks, readPage } from '../support/docs';
import { mount } from '../support/dom';
import { down, Menu, withPortal } from './menu';
import { freshOnClickOutside, takeLines } from './packages';

// These blocks set a global, so they are marked as "javascript", which keeps them out of test/api/docs.test.jsx.
const [turnOn, failRun] = codeBlocks(/^javascript$/, ['docs/audit.md']);

beforeEach(() => delete globalThis.REACT_ONOUTSIDE_AUDIT);

const mountMenu = () => mount(React.createElement(freshOnClickOutside()(Menu), {}, withPortal));

test('the line for a setup file turns the audit on', () => {
  new Function(turnOn.code)();
  mountMenu();
  down('#far');
  expect(takeLines()).toHaveLength(1);
});

test('the setup file fails just the test that meets a difference, and lets other warnings through', () => {
  const { warn } = console;
  let check;
  new Function('afterEach', failRun.code)((hook) => (check = hook));
  mountMenu();
  down();
  expect(check).not.toThrow();
  down('#far');
  expect(check).toThrow('inside through a portal');
  expect(check).not.toThrow();
  console.warn('another warning');
  console.warn = warn;
  expect(takePrinted()).toEqual(['another warning']);
});

test('the filter that the manual gives accepts the differences of one component', () => {
  const [filter] = readPage('docs/audit.md').match(/lines\.splice\(0\)\.filter[^`]*/);
  const { warn } = console;
  let check;
  new Function('afterEach', failRun.code.replace('lines.splice(0)', filter))((hook) => (check = hook));
  mountMenu();
  down('#far');
  expect(check).not.toThrow();
  console.warn('react-onoutside audit: OnClickOutside(Picker), mousedown');
  console.warn = warn;
  expect(check).toThrow('Picker');
});
