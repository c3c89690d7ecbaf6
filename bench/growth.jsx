import React from 'react';
import { useOnBlur, useOutsideClick } from 'react-onoutside';
import { createRoot } from '../test/support/createRoot';
import { dispatch, PRESS, strike, time } from './timing';

/** Long enough for several runs of the larger scenes. */
const SAMPLE_MS = 300;

const root = createRoot(document.getElementById('app'));
const byId = (id) => document.getElementById(id);
const range = (length, make) => Array.from({ length }, (_, index) => make(index));

/** How often each handler of the scene has run. */
let calls;

function show(scene, handlers) {
  calls = Array(handlers).fill(0);
  root.render(scene);
}

/** Milliseconds for `work`, which must call each handler once. `quietWork` must call none. */
async function timeScene(work, quietWork) {
  // Or the larger scene would be charged with collecting the one before it.
  window.gc();
  const { each, runs } = time(work, SAMPLE_MS);
  quietWork();
  // A call that was put off would come now.
  await new Promise((done) => setTimeout(done));
  const wrong = calls.findIndex((count) => count !== runs);
  if (wrong >= 0) throw new Error(`Handler ${wrong} ran ${calls[wrong]} times, not ${runs}`);
  root.render(null);
  return each / 1000;
}

function Menu() {
  const ref = useOutsideClick({ handler: () => calls[0]++ });
  return <div ref={ref} style={{ position: 'fixed', top: 0, left: 0, width: 100, height: 100 }} />;
}

function Group({ index }) {
  return <div ref={useOnBlur({ onBlur: () => calls[index]++ })} />;
}

function Cells({ refs }) {
  useOnBlur({ ref: refs, onBlur: () => calls[0]++ });
  return refs.map((ref, index) => <div key={index} ref={ref} />);
}

window.bench = {
  /** With the body locked, each press targets `<html>`, and only its point tells inside from outside. */
  lockedPage(elements) {
    show(
      <>
        <style>{'body { pointer-events: none }'}</style>
        <Menu />
        {range(elements, (index) => (
          <p key={index}>Text</p>
        ))}
      </>,
      1,
    );
    const pressAt = (point) => () => dispatch(document.documentElement, PRESS, point);
    return timeScene(pressAt([500, 300]), pressAt([50, 50]));
  },

  /** The press is cancelled, so each call is for the move to another outside field. */
  focusMove(hooks) {
    const focusOtherField = () => byId(document.activeElement.id === 'first' ? 'second' : 'first').focus();
    show(
      <>
        <button id="button" onMouseDown={focusOtherField} />
        <input id="first" />
        <input id="second" />
        {range(hooks, (index) => (
          <Group key={index} index={index} />
        ))}
      </>,
      hooks,
    );
    return timeScene(
      () => dispatch(byId('button'), ['pointerdown', 'mousedown', 'pointercancel']),
      () => document.activeElement.blur(),
    );
  },

  escape(count) {
    const refs = range(count, () => React.createRef());
    show(<Cells refs={refs} />, 1);
    return timeScene(
      () => strike(document.body, 'Escape'),
      () => dispatch(refs.at(-1).current, PRESS),
    );
  },
};
