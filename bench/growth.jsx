import React from 'react';
import { useOnBlur, useOutsideClick, withOnBlur } from 'react-onoutside';
import { createRoot } from '../test/support/createRoot';
import { BUBBLING, dispatch, PRESS, strike, time } from './timing';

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

class Blurs extends React.Component {
  componentDidMount() {
    this.props.setBlurListener(() => calls[0]++);
  }
  render() {
    return <div>{this.props.children}</div>;
  }
}

const PANELS = {
  withOnBlur: withOnBlur()(Blurs),
  useOnBlur: function Panel({ children }) {
    return <div ref={useOnBlur({ onBlur: () => calls[0]++ })}>{children}</div>;
  },
};

function Nested({ depth }) {
  const ref = useOnBlur({ onBlur: () => calls[depth - 1]++ });
  return <div ref={ref}>{depth > 1 ? <Nested depth={depth - 1} /> : <input id="field" />}</div>;
}

/** The milliseconds of each `keydown`, from the window's first listener to its last. */
const keyTimes = [];
addEventListener('keydown', () => keyTimes.push(performance.now()), true);
addEventListener('keydown', () => keyTimes.push(performance.now() - keyTimes.pop()));

window.bench = {
  /** Only real keys make the hooks read the markup around the focused field, so the runner presses them. */
  beginRealKeys(depth) {
    show(<Nested depth={depth} />, depth);
    byId('field').focus();
    keyTimes.length = 0;
    window.gc();
  },

  endRealKeys(keys) {
    const typed = byId('field').value.length;
    dispatch(document.body, PRESS);
    if (typed !== keys || calls.some((count) => count !== 1))
      throw new Error(`${typed} of ${keys} keys arrived, or a handler didn't run exactly once`);
    root.render(null);
    return keyTimes.reduce((sum, time) => sum + time) / keys;
  },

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

  /** Nothing tells that such an event is over, so whatever waits for that piles up until the task ends. */
  async stopped(count, api, type) {
    const Panel = PANELS[api];
    show(
      <Panel>
        <button id="button" />
      </Panel>,
      1,
    );
    const button = byId('button');
    let stops = 0;
    button.addEventListener(type, (event) => (event.stopImmediatePropagation(), stops++));
    const Kind = type === 'keydown' ? KeyboardEvent : MouseEvent;

    window.gc();
    const start = performance.now();
    for (let sent = 0; sent < count; sent++) button.dispatchEvent(new Kind(type, { ...BUBBLING, key: 'a' }));
    // Clearing up counts too.
    await Promise.resolve();
    const elapsed = performance.now() - start;

    await new Promise((done) => setTimeout(done));
    dispatch(document.body, PRESS);
    if (stops !== count || calls[0] !== 1)
      throw new Error(
        `${stops} of ${count} events were stopped, and the handler ran ${calls[0]} times, not once`,
      );
    root.render(null);
    return elapsed;
  },
};
