// `window.stage` plays programs in this page, one after another, in jsdom or in a browser.
import { letTimePass } from './clock';
import React from 'react';
import ReactDOM from 'react-dom';
import { createRoot } from '../../support/createRoot';
import { act, reopen } from './actions';
import { createApp } from './app';
import { prepareHandlers, switchHandlers, warmUpReact } from './handlers';
import { addTabStops, letFocusDrop, pointOn, resetFocus } from './layout';
import { beginStep, recordError, takeRecords } from './records';
import { focusedElement, scriptedParts } from './scripted';
import { Tree } from './tree';
import { prepareWindow } from './windows';

const A_PAUSE = 1000;
const ACTIONS_IN_A_STEP = 20;

let app;
let steps;

prepareWindow(window);
addTabStops();
warmUpReact();

function recordingErrors(action) {
  try {
    action();
  } catch (error) {
    recordError(error);
  }
}

/** A new copy for each run, so that the package remembers nothing of the last. */
function loadEngine(side) {
  const module = { exports: {} };
  window.engines[side](module, (name) => ({ react: React, 'react-dom': ReactDOM })[name]);
  return module.exports;
}

async function settle(milliseconds = 0) {
  await letFocusDrop();
  await letTimePass(milliseconds, recordError);
  await letFocusDrop();
}

async function start(json, side) {
  const program = JSON.parse(json);
  const addContainer = () =>
    document.body.insertBefore(document.createElement('div'), document.body.lastChild);
  const [container, portals] = [addContainer(), addContainer()];
  app = Object.assign(createApp(program, loadEngine(side)), { portals });
  steps = program.steps;
  resetFocus();
  takeRecords();
  beginStep(-1);
  prepareHandlers(app, steps);

  const root = createRoot(container);
  const Mode = program.strict ? React.StrictMode : React.Fragment;
  app.cleanups.push(root.unmount, () => [container, portals].forEach((element) => element.remove()));
  recordingErrors(() =>
    root.render(
      <Mode>
        <Tree app={app} />
      </Mode>,
    ),
  );
  await settle();
}

const endStep = (number) => settle(steps[number]?.hurried ? 0 : A_PAUSE);

/** Ends the step before, and gives the points that this one is aimed at. */
async function begin(number) {
  await endStep(number - 1);
  const { gesture, on, to, handlers, reopens } = steps[number];
  beginStep(number);
  app.actionsLeft = ACTIONS_IN_A_STEP;
  if (reopens) {
    reopen(app, on);
    await settle();
  }
  switchHandlers(app, handlers, on ?? (focusedElement().id || 'app'));
  return [on, to].map((id) => pointOn(app.elementOf(id), gesture === 'scrollbarClick'));
}

async function playScripted(number) {
  await begin(number);
  const step = steps[number];
  const between = step.scripted?.between;
  for (const part of step.gesture === 'script' ? [() => act(app, step.does)] : scriptedParts(app, step)) {
    recordingErrors(between === 'flushSync' ? () => ReactDOM.flushSync(part) : part);
    if (between === 'timers') await settle();
  }
}

/** Unmounts the app, and gives the records as JSON. */
async function finish() {
  await endStep(steps.length - 1);
  beginStep(steps.length);
  app.actionsLeft = 0;
  app.cleanups.forEach(recordingErrors);
  document.body.style.pointerEvents = '';
  // An instance that is still listening gives itself away.
  for (const part of scriptedParts(app, { gesture: 'click' })) part();
  await settle(A_PAUSE);
  return JSON.stringify(takeRecords());
}

window.stage = { start, begin, playScripted, settle, finish };
