// Its styles are in Sidebar.css.
import React, { useEffect, useRef, useState } from 'react';
import { ClickOutside, useOnBlur } from 'react-onoutside';

function keepTabInside(event) {
  if (event.key !== 'Tab') return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll('a[href], button, input, select, textarea')];
  if (event.shiftKey) stops.reverse();
  stops[(stops.indexOf(event.target) + 1) % stops.length].focus();
}

function FilterPanel({ onClose, children }) {
  const helpButton = useRef(null);
  const help = useRef(null);
  // React 18 and 19 spell the popovertarget attribute differently; the property works in both.
  useEffect(() => void (helpButton.current.popoverTargetElement = help.current), []);

  // While the popover is open, Escape or a click on the backdrop closes only the popover.
  const ref = useOnBlur({ listenEsc: 'unhandled', listenClick: false, listenTab: false, onBlur: onClose });
  const checkInOutside = (node, isOutside) => isOutside && !help.current.matches(':popover-open');

  return (
    <ClickOutside onClick={onClose} checkInOutside={checkInOutside}>
      <div
        ref={ref}
        className="filters"
        role="dialog"
        aria-modal="true"
        aria-label="Filters"
        tabIndex={-1}
        onKeyDown={keepTabInside}
      >
        <h2>Filters</h2>
        <button type="button" autoFocus onClick={onClose}>
          Close
        </button>
        {children}
        <button type="button" ref={helpButton}>
          What counts?
        </button>
        <p ref={help} popover="auto">
          Anything that can be sent today.
        </p>
      </div>
    </ClickOutside>
  );
}

export default function Sidebar() {
  const [isOpen, setIsOpen] = useState(false);
  const [inStock, setInStock] = useState(false);
  const opener = useRef(null);

  // The second click of a double click on the button lands on the sidebar or its backdrop. Ignore it.
  const openerClicks = useRef(0);
  function countClicks({ detail }) {
    openerClicks.current = openerClicks.current && detail > 1 ? detail : 0;
  }
  function ignoreRepeat(event) {
    if (openerClicks.current < 2) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function open(event) {
    openerClicks.current = event.detail;
    setIsOpen(true);
  }

  function close() {
    if (openerClicks.current > 1) return;
    setIsOpen(false);
    opener.current.focus();
  }

  return (
    <>
      <button ref={opener} type="button" aria-haspopup="dialog" onClick={open}>
        Show filters
      </button>
      {isOpen && (
        <div onMouseDown={countClicks} onKeyDown={countClicks} onClickCapture={ignoreRepeat}>
          {/* A click on the backdrop must not move focus out of the panel. */}
          <div className="filters-backdrop" onMouseDown={(event) => event.preventDefault()} />
          <FilterPanel onClose={close}>
            <label>
              <input type="checkbox" checked={inStock} onChange={() => setInStock(!inStock)} /> In stock
            </label>
          </FilterPanel>
        </div>
      )}
    </>
  );
}
