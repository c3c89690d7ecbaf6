import React, { useState } from 'react';
import { createRoot } from 'react-dom/client';
// The test writes this file from the guide.
import { useDismiss } from './useDismiss';

const Popup = ({ onClose }) => (
  <p id="popup" ref={useDismiss(onClose)}>
    Menu
  </p>
);

function Page() {
  const [isOpen, setIsOpen] = useState(true);
  const note = ({ type }) => window.heard.push(type);
  return (
    <>
      <div
        onClick={note}
        onMouseDown={note}
        onFocus={({ target }) => target.id === 'field' && note({ type: 'focus' })}
      >
        <a href="#followed">Link</a>
        <input type="checkbox" />
        <input id="field" />
      </div>
      {isOpen && <Popup onClose={() => setIsOpen(false)} />}
    </>
  );
}

window.heard = [];
createRoot(document.getElementById('app')).render(<Page />);
