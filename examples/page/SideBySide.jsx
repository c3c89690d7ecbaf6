// On React 19, react-onclickoutside needs this import. Put it first in your entry file too.
import 'react-onoutside/find-dom-node';
import React, { useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import original from 'react-onclickoutside';
import onClickOutside from 'react-onoutside';
import './SideBySide.css';

class Note extends React.Component {
  handleClickOutside = (event) => this.props.onOutside(event);

  render() {
    return (
      <>
        <p className="note">First node, with text to select</p>
        <button className="note">Second node</button>
        {createPortal(<button className="note">Portal</button>, this.props.portalTarget)}
      </>
    );
  }
}

const OriginalNote = original(Note);
const OurNote = onClickOutside(Note);

function Side({ id, title, Wrapped, eventTypes, onCall }) {
  const [calls, setCalls] = useState(0);
  const [portalTarget, setPortalTarget] = useState(null);
  const side = useRef(null);

  function count(event) {
    // The whole page is outside both notes, so count only the events on this side.
    if (!side.current.contains(event.target)) return;
    setCalls((earlier) => earlier + 1);
    onCall?.(event);
  }

  return (
    <div ref={side} role="group" aria-label={title} className={`side ${id}`}>
      <h3>{title}</h3>
      <output>
        Handler calls: <b>{calls}</b>
      </output>
      <div className="side-stage">
        {portalTarget && <Wrapped eventTypes={eventTypes} portalTarget={portalTarget} onOutside={count} />}
        <div ref={setPortalTarget} />
        <button>Outside</button>
      </div>
    </div>
  );
}

export default function SideBySide({ eventTypes = 'click', onOriginalCall }) {
  return (
    <div className="sides">
      <Side
        id="original"
        title="react-onclickoutside"
        Wrapped={OriginalNote}
        eventTypes={eventTypes}
        onCall={onOriginalCall}
      />
      <Side id="ours" title="react-onoutside" Wrapped={OurNote} eventTypes={eventTypes} />
    </div>
  );
}
