import React, { useState } from 'react';
import { logOriginalCall } from './entries.js';
import SideBySide from './SideBySide.jsx';
import sideBySideJsx from './SideBySide.jsx' with { type: 'text' };
import sideBySideCss from './SideBySide.css' with { type: 'text' };
import Source from './Source.jsx';
import './Comparison.css';

// Pressing Enter on a button fires a click, so the cases that listen for clicks also work by keyboard.
const CASES = [
  {
    name: 'A portal',
    task: 'On each side, click “Portal”, or Tab to it and press Enter. The class renders it in a portal, like a submenu.',
    eventTypes: 'click',
    original: 'Treats it as outside, so a menu would close.',
    ours: 'Treats it as inside.',
  },
  {
    name: 'A fragment',
    task: 'On each side, click “Second node”, or Tab to it and press Enter. The class renders a fragment, with no element around its nodes.',
    eventTypes: 'click',
    original: 'Treats only the first node as inside.',
    ours: 'Treats every node as inside.',
  },
  {
    name: 'A tap',
    task: 'On each side, tap “Outside”. You need a touch screen, or touch emulation in your browser’s developer tools.',
    eventTypes: ['mousedown', 'touchstart'],
    original: 'Calls the handler twice for one tap.',
    ours: 'Calls the handler once.',
  },
  {
    name: 'Selecting text',
    task: 'On each side, drag from the text of “First node” to “Outside”. You need a mouse.',
    eventTypes: 'click',
    original: 'Treats the drag as a click outside.',
    ours: 'Ignores it, because it started inside.',
  },
];

export default function Comparison() {
  const [chosen, setChosen] = useState(CASES[0]);
  return (
    <section id="comparison">
      <h2>Compared with react-onclickoutside</h2>
      <p>
        Each package wraps the same class, which renders the blue boxes. Each side counts how often its
        handler is called. On React 19, react-onclickoutside runs here only because the page imports{' '}
        <a href="#keep">
          this package’s <code>find-dom-node</code>
        </a>
        .
      </p>
      <div className="card">
        <div role="radiogroup" aria-label="What to try" className="comparison-choices">
          {CASES.map((one) => (
            <label key={one.name}>
              {/* With autoComplete on, Back would restore the choice, but not the state. */}
              <input
                type="radio"
                name="case"
                autoComplete="off"
                checked={one === chosen}
                onChange={() => setChosen(one)}
              />
              {one.name}
            </label>
          ))}
        </div>
        <p>
          {chosen.task}{' '}
          {chosen.eventTypes === 'click' ? (
            <>
              Both sides have <code>eventTypes="click"</code>.
            </>
          ) : (
            <>
              Both sides listen for the default events, <code>mousedown</code> and <code>touchstart</code>.
            </>
          )}
        </p>
        {/* The key remounts both sides, because react-onclickoutside reads eventTypes only when it mounts. */}
        <SideBySide key={chosen.name} eventTypes={chosen.eventTypes} onOriginalCall={logOriginalCall} />
        <div className="comparison-results">
          <p>{chosen.original}</p>
          <p>{chosen.ours}</p>
        </div>
        <details>
          <summary>Source and CSS</summary>
          <p>
            This needs both packages. In an app that already has react-onclickoutside, follow{' '}
            <a href="#keep">Keep react-onclickoutside</a>. Then paste these files into one folder, and render{' '}
            <code>{'<SideBySide />'}</code>.
          </p>
          <Source name="SideBySide.jsx" text={sideBySideJsx} />
          <Source name="SideBySide.css" text={sideBySideCss} />
        </details>
      </div>
    </section>
  );
}
