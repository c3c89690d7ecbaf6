import React, { useEffect, useRef, useState } from 'react';
import { ClickOutside, useOnBlur } from 'react-onoutside';

export default function Sidebar({ log }) {
  const [isOpen, setIsOpen] = useState(false);
  const opener = useRef(null);
  const closer = useRef(null);

  useEffect(() => {
    if (isOpen) closer.current.focus({ preventScroll: true });
  }, [isOpen]);

  function close() {
    setIsOpen(false);
    opener.current.focus({ preventScroll: true });
  }

  function dismiss(event) {
    close();
    log('Sidebar', event);
  }

  // The first Escape is left to the popover, while that is open.
  const panel = useOnBlur({
    enabled: isOpen,
    listenClick: false,
    listenTab: false,
    listenEsc: 'unhandled',
    onBlur: dismiss,
  });

  const slide = { translate: isOpen ? 0 : '-100%', transition: 'translate 0.2s' };
  return (
    <>
      <button ref={opener} aria-expanded={isOpen} onClick={() => setIsOpen(true)}>
        Show filters
      </button>
      {isOpen && <div className="backdrop" />}
      <ClickOutside enabled={isOpen} onClick={dismiss}>
        <div id="filters" className="sidebar panel" style={slide} inert={!isOpen} ref={panel}>
          <h3>Filters</h3>
          <label>
            <input type="checkbox" /> In stock
          </label>
          <button popoverTarget="stock-help">What counts?</button>
          <p id="stock-help" className="panel" popover="auto">
            Anything that can be sent today.
          </p>
          <button ref={closer} onClick={close}>
            Close
          </button>
        </div>
      </ClickOutside>
    </>
  );
}
