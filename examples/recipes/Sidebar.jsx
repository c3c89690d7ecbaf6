import React, { useEffect, useRef, useState } from 'react';
import { ClickOutside } from 'react-onoutside';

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

  const slide = { translate: isOpen ? 0 : '-100%', transition: 'translate 0.2s' };
  return (
    <>
      <button ref={opener} aria-expanded={isOpen} onClick={() => setIsOpen(true)}>
        Show filters
      </button>
      {isOpen && <div className="backdrop" />}
      <ClickOutside enabled={isOpen} onClick={dismiss}>
        <div
          id="filters"
          className="sidebar panel"
          style={slide}
          inert={!isOpen}
          onKeyDown={(event) => event.key === 'Escape' && close()}
        >
          <h3>Filters</h3>
          <label>
            <input type="checkbox" /> In stock
          </label>
          <button ref={closer} onClick={close}>
            Close
          </button>
        </div>
      </ClickOutside>
    </>
  );
}
