import React from 'react';
import { createRoot } from '../test/support/createRoot';
import { ENTRANTS } from './entrants';
import { dispatch, PRESS, strike, time } from './timing';

const DEPTH = 30;
/** Mounting makes garbage, and a short sample would hold either a whole collection or none. */
const MOUNT_SAMPLE_MS = 300;

const nest = (depth) => (depth ? <div className={`level level-${depth}`}>{nest(depth - 1)}</div> : null);
createRoot(document.getElementById('app')).render(nest(DEPTH));
const target = document.querySelector('.level-1');
const root = createRoot(document.body.appendChild(document.createElement('div')));

let calls = 0;
const onOutside = () => void calls++;
const instances = (name, count) =>
  Array.from({ length: count }, (_, key) => React.createElement(ENTRANTS[name], { key, onOutside }));

/** Radix attaches its listener in a timer. */
const settle = () => new Promise((done) => setTimeout(done, 10));

function expectCalls(name, expected) {
  if (calls !== expected) throw new Error(`${name} called its handlers ${calls} times, not ${expected}`);
}

async function mount(name, count) {
  root.render(instances(name, count));
  await settle();
  calls = 0;
}

async function timePresses(name, count, types) {
  await mount(name, count);
  const { each, runs } = time(() => dispatch(target, types));
  expectCalls(name, runs * count);
  root.render(null);
  return each;
}

/** Times work that calls no handler, then checks with a press that all were listening. */
async function timeWhileListening(name, count, work) {
  await mount(name, count);
  // Only the first letter is a blur.
  work();
  calls = 0;
  const { each } = time(work);
  dispatch(target, PRESS);
  expectCalls(name, count);
  root.render(null);
  return each;
}

/** Adds up the time that real events take from the window's capture phase back to the window. */
function startStopwatch() {
  const controller = new AbortController();
  const { signal } = controller;
  let total = 0;
  for (const type of PRESS) {
    addEventListener(type, () => (total -= performance.now()), { capture: true, signal });
    addEventListener(type, () => (total += performance.now()), { signal });
  }
  return () => (controller.abort(), total);
}

let stopStopwatch;

window.bench = {
  press: (name, count) => timePresses(name, count, PRESS),
  mousedown: (name, count) => timePresses(name, count, ['mousedown']),

  async beginRealPresses(name, count) {
    stopStopwatch = startStopwatch();
    await mount(name, count);
  },
  endRealPresses(name, count, presses) {
    expectCalls(name, presses * count);
    root.render(null);
    return (stopStopwatch() * 1000) / presses;
  },

  async mount(name, count) {
    const elements = instances(name, count);
    const { each } = time(() => {
      root.render(elements);
      root.render(null);
    }, MOUNT_SAMPLE_MS);
    await settle();
    return each;
  },

  /** New elements with the same props, as a parent makes when it renders again. */
  render: (name, count) => timeWhileListening(name, count, () => root.render(instances(name, count))),

  /** A letter, typed on an element outside all of them. */
  keystroke: (name, count) => timeWhileListening(name, count, () => strike(target, 'a')),

  /** `click()` on an element deep inside the only instance. */
  async insideClick(name) {
    await mount(name, 1);
    const menu = document.querySelector('.menu');
    menu.append(document.querySelector(`.level-${DEPTH}`).cloneNode(true));
    const inside = menu.querySelector('.level-1');
    const { each } = time(() => inside.click());
    expectCalls(name, 0);
    dispatch(target, PRESS);
    expectCalls(name, 1);
    root.render(null);
    return each;
  },

  async heap(name, count) {
    const used = () => (window.gc(), window.gc(), performance.memory.usedJSHeapSize);
    await settle();
    const before = used();
    await mount(name, count);
    const after = used();
    // Twice, as React keeps the tree before the current one.
    root.render(null);
    root.render(false);
    return (after - before) / count;
  },
};
