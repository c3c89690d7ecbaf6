import React, { useState } from 'react';
import original from 'react-onclickoutside';
import onClickOutside from 'react-onoutside';
import { currentGesture } from './gesture.js';
import Note from './Note.jsx';
import noteSource from './Note.jsx' with { type: 'text' };
import Source from './Source.jsx';
import './Comparison.css';

const OriginalNote = original(Note);
const OurNote = onClickOutside(Note);

const WRAPPING = `import original from 'react-onclickoutside';
import onClickOutside from 'react-onoutside';
import Note from './Note.jsx';

const OriginalNote = original(Note);
const OurNote = onClickOutside(Note);
`;

const GESTURES = [
  {
    name: 'A portal',
    task: 'Click “Portal” on each side. The class renders it, but elsewhere in the DOM, as with a submenu.',
    original: 'Takes it for outside, so a menu would close.',
    ours: 'Takes it for inside.',
  },
  {
    name: 'A fragment',
    task: 'Click “Second node” on each side. The class renders a fragment, with no element around its nodes.',
    original: 'Knows only the first node.',
    ours: 'Knows every node.',
  },
  {
    name: 'A tap',
    task: 'Tap “Outside” on each side, on a touch screen or with touch emulation in your browser’s developer tools.',
    original: 'Calls twice: for touchstart and mousedown.',
    ours: 'Calls once for one tap.',
  },
  {
    name: 'Selecting text',
    task: 'With a mouse, drag from the text of “First node” to “Outside”. Here both sides have eventTypes="click"; with the default, neither calls.',
    props: { eventTypes: 'click' },
    original: 'Takes the release for a click outside.',
    ours: 'Knows that the press began inside.',
  },
];

function Side({ id, title, Wrapped, gesture }) {
  const [calls, setCalls] = useState(0);
  const [portalTarget, setPortalTarget] = useState(null);
  // The whole page is outside both notes. Count only what begins on this side.
  const count = () => currentGesture().target.closest(`.${id}`) && setCalls((earlier) => earlier + 1);

  return (
    <div role="group" aria-label={title} className={`comparison-side ${id}`}>
      <h3>{title}</h3>
      <output>
        Handler calls: <b>{calls}</b>
      </output>
      <div className="comparison-stage" data-name="the area outside">
        {portalTarget && <Wrapped {...gesture.props} portalTarget={portalTarget} onOutside={count} />}
        <div ref={setPortalTarget} />
        <span>Outside</span>
      </div>
      <p>{gesture[id]}</p>
    </div>
  );
}

export default function Comparison() {
  const [gesture, setGesture] = useState(GESTURES[0]);
  return (
    <section id="comparison">
      <h2>Beside the original</h2>
      <p>
        One unmodified class, wrapped by each package. The blue boxes are what it renders, and each side
        counts how often its handler is called.
      </p>
      <div className="card">
        <div role="radiogroup" aria-label="What to try" className="comparison-choices">
          {GESTURES.map((one) => (
            <label key={one.name}>
              <input type="radio" name="gesture" checked={one === gesture} onChange={() => setGesture(one)} />
              {one.name}
            </label>
          ))}
        </div>
        <p>{gesture.task}</p>
        {/* The key starts both sides afresh, as the original reads eventTypes only when it mounts. */}
        <div key={gesture.name} className="comparison-sides">
          <Side id="original" title="react-onclickoutside" Wrapped={OriginalNote} gesture={gesture} />
          <Side id="ours" title="react-onoutside" Wrapped={OurNote} gesture={gesture} />
        </div>
        <details>
          <summary>Source</summary>
          <Source name="Note.jsx" text={noteSource} />
          <Source name="Wrapping it" text={WRAPPING} />
        </details>
      </div>
    </section>
  );
}
