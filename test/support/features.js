import { addEventHandler } from 'jest-circus';
import React from 'react';
import ReactDOM from 'react-dom';
import { HOCS } from './apis';
import { unless } from './skips';

const { version } = globalThis;
const isReact = !version.startsWith('preact');

const FEATURES = {
  fragments: React.Fragment,
  portals: ReactDOM.createPortal,
  hooks: isReact && React.useState,
  preact: !isReact,
  // Portals came with fibers, and useId with StrictMode's second run of effects.
  fibers: isReact && ReactDOM.createPortal,
  strictEffects: isReact && React.useId,
  memo: React.memo,
  suspense: React.Suspense,
  activity: isReact && React.Activity,
};

/** What the version under test offers. A misspelt name throws, or its test would never run. */
export const has = new Proxy(FEATURES, {
  get(features, name) {
    if (!(name in features)) throw new Error(`test/support/features.js has no feature "${String(name)}"`);
    return !!features[name];
  },
});

const noTest = Object.assign(() => {}, { each: () => () => {} });

/**
 * `test` if the condition holds. Otherwise the combination can't exist, and nothing is registered.
 * For a test that should run but can't, give the reason, and it is listed as a skip.
 */
export function testIf(condition, reasonToSkip) {
  if (condition) return test;
  return reasonToSkip ? unless(reasonToSkip, version, test) : noTest;
}

export const supported = (apis) => apis.filter((api) => has.hooks || HOCS.includes(api));

/** `describe.each` for APIs, or lists of them. It leaves out those that this version doesn't have. */
export const describeApis = (rows) => (name, body) => {
  for (const apis of rows.map((row) => [row].flat())) {
    if (supported(apis).length === apis.length) describe.each([apis])(name, body);
  }
};

const hasTests = (block) => block.children.some((child) => child.type === 'test' || hasTests(child));

// Jest fails a file with no tests, so one that has none for this version gets a single skip.
addEventHandler(({ name }, state) => {
  if (name !== 'run_start' || hasTests(state.rootDescribeBlock)) return;
  // Jest takes no test once the run has started.
  state.hasStarted = false;
  testIf(false, 'none of its tests applies')('this file', () => {});
  state.hasStarted = true;
});
