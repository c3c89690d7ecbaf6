import React, { useEffect, useRef, useSyncExternalStore } from 'react';
import { clearLog, getLog, isExplained, subscribe } from './entries.js';
import './Log.css';

function Line({ name, where, isCalled, reason }) {
  return (
    <p>
      <code>{name}</code>
      {where && (
        <>
          {' '}
          in <code>{where}</code>
        </>
      )}
      : <span data-called={isCalled}>{isCalled ? 'called' : 'not called'}</span>
      {reason && `, ${reason}`}
    </p>
  );
}

function hintFor({ key, isSwipe, notes }) {
  if (notes.length) return '';
  if (isSwipe) return ' A swipe fires no click.';
  return key ? ' Some recipes handle keys in their own code.' : '';
}

function Entry({ entry, isLatest }) {
  const { label, lines, notes } = entry;
  return (
    // A screen reader should not announce an entry for every key press on the page.
    <div className="log-entry" aria-current={isLatest} aria-live={isExplained(entry) ? undefined : 'off'}>
      <b>{label}</b>
      {lines.map((line, index) => (
        <Line key={index} {...line} />
      ))}
      {!lines.length && <p>No recipe’s handler was called.{hintFor(entry)}</p>}
      {notes.map((note) => (
        <p key={note} className="log-note">
          {note}
        </p>
      ))}
    </div>
  );
}

export default function Log() {
  const { entries, latestId } = useSyncExternalStore(subscribe, getLog);
  const scroller = useRef(null);
  useEffect(() => void (scroller.current.scrollTop = 0), [entries]);

  return (
    <aside className="log" aria-labelledby="log-title">
      <div className="log-bar">
        <h2 id="log-title">Was the handler called?</h2>
        <button type="button" onClick={clearLog}>
          Clear
        </button>
      </div>
      <div ref={scroller} role="log" aria-labelledby="log-title" tabIndex={0}>
        {entries.map((entry) => (
          <Entry key={entry.id} entry={entry} isLatest={entry.id === latestId} />
        ))}
        {!entries.some(isExplained) && (
          <p>
            Try an example, and the reason appears here, newest first. To see the same in your own app, type{' '}
            <code>REACT_ONOUTSIDE_DEBUG = true</code> in the console of a development build.
          </p>
        )}
      </div>
    </aside>
  );
}
