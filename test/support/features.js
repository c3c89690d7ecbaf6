import React from 'react';
import ReactDOM from 'react-dom';
import { HOCS } from './apis';
import { unless } from './skips';

const { version } = globalThis;
const isReact = !version.startsWith('preact');

/** Whether the version under test has each feature, and the reason for a skip if not. */
const FEATURES = {
  fragments: [React.Fragment, 'it has no fragments'],
  portals: [ReactDOM.createPortal, 'it has no portals'],
  hooks: [isReact && React.useState, 'the hooks and ClickOutside need React 16.8'],
  preact: [!isReact, 'it is not Preact'],
  // Portals came with fibers, and useId with the second run of effects.
  fibers: [isReact && ReactDOM.createPortal, 'it has no fibers'],
  strictEffects: [isReact && React.useId, 'its StrictMode runs effects once'],
  memo: [React.memo, 'it has no memo or lazy'],
  suspense: [React.Suspense, 'it has no Suspense'],
  activity: [isReact && React.Activity, 'it has no Activity'],
};

/** Why the feature that was asked for last is missing, so that `testIf(has.portals)` needs no words of its own. */
let lastLack;

/** What the version under test offers. A misspelt name throws, or its test would never run. */
export const has = new Proxy(FEATURES, {
  get(features, name) {
    if (!features[name]) throw new Error(`test/support/features.js has no feature "${String(name)}"`);
    const [isThere, lack] = features[name];
    lastLack = isThere ? undefined : lack;
    return !!isThere;
  },
});

/** A test, or a listed skip. Give the reason for any condition but a plain `has.feature`. */
export function testIf(condition, reason = lastLack ?? 'it does not apply') {
  lastLack = undefined;
  return unless(!condition && reason, version, test);
}

export const supported = (apis) => apis.filter((api) => has.hooks || HOCS.includes(api));

/** `describe.each` for APIs, or lists of them. The tests of one that this version can't run are listed skips. */
export const describeApis = (rows) => (name, body) => {
  for (const apis of rows.map((row) => [row].flat())) {
    const [, lack] = FEATURES.hooks;
    unless(supported(apis).length < apis.length && lack, version, describe).each([apis])(name, body);
  }
};
