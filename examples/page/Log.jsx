import React, { useEffect, useRef, useState } from 'react';
import { followTrace, withEntry } from './trace.js';
import './Log.css';

const PRESS_EVENTS = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'touchstart',
  'click',
  'contextmenu',
];

function isOn(log, { target, clientX, clientY }) {
  if (target !== document.documentElement) return log.contains(target);
  // While a modal dialog makes the log inert, a press on it goes to <html>.
  const { left, top } = log.getBoundingClientRect();
  return clientX >= left && clientY >= top;
}

/** Keeps presses on the log from the examples, so that reading it closes nothing and moves no focus. */
function hidePressesOn(element) {
  const listening = new AbortController();
  const hide = (event) => {
    if (!isOn(element, event)) return;
    event.stopPropagation();
    if (event.type === 'mousedown') event.preventDefault();
  };
  for (const type of PRESS_EVENTS) addEventListener(type, hide, { capture: true, signal: listening.signal });
  return () => listening.abort();
}

export default function Log() {
  const [entries, setEntries] = useState([]);
  const scroller = useRef(null);
  useEffect(() => followTrace((entry) => setEntries((earlier) => withEntry(earlier, entry))), []);
  useEffect(() => void (scroller.current.scrollTop = 0), [entries]);

  return (
    <aside ref={hidePressesOn} className="log" aria-labelledby="log-title">
      {/* A form, as its reset event still comes when the click is stopped. */}
      <form onReset={() => setEntries([])}>
        <h2 id="log-title">Was the handler called?</h2>
        <button type="reset">Clear</button>
      </form>
      <div ref={scroller} role="log" aria-labelledby="log-title" tabIndex={0}>
        {entries.map(({ id, label, lines }) => (
          <div key={id} className="log-entry">
            <b>{label}</b>
            {lines.map(({ name, isCalled, reason }, index) => (
              <p key={index}>
                <code>{name}</code> <span data-called={isCalled}>{isCalled ? 'called' : 'not called'}</span>,{' '}
                {reason}
              </p>
            ))}
          </div>
        ))}
        {!entries.length && (
          <p>
            Try an example, and the reason shows here, newest first. In your own app, set{' '}
            <code>REACT_ONOUTSIDE_DEBUG = true</code> in the console.
          </p>
        )}
      </div>
    </aside>
  );
}
