// Its styles are in Dialog.css.
import React, { useRef, useState } from 'react';
import { useOnBlur } from 'react-onoutside';

function SizePicker({ size, onChange }) {
  const [isOpen, setIsOpen] = useState(false);
  const toggle = useRef(null);
  const ref = useOnBlur({
    enabled: isOpen,
    onBlur(event) {
      setIsOpen(false);
      if (event.key !== 'Escape') return;
      event.preventDefault(); // Otherwise the browser closes the dialog too.
      toggle.current.focus();
    },
  });

  function pick(name) {
    onChange(name);
    setIsOpen(false);
    toggle.current.focus();
  }

  return (
    <div ref={ref} className="order-size">
      <button ref={toggle} type="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        Size: {size}
      </button>
      {isOpen && (
        <div role="group" aria-label="Sizes" className="order-sizes">
          {['Small', 'Medium', 'Large'].map((name) => (
            <button key={name} type="button" aria-pressed={name === size} onClick={() => pick(name)}>
              {name}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

export default function Dialog() {
  const [isOpen, setIsOpen] = useState(false);
  const [size, setSize] = useState('Medium');
  const dialog = useRef(null);

  // The second click of a double click on the button lands on the dialog or its backdrop. Ignore it.
  const openerClicks = useRef(0);
  function countClicks({ detail }) {
    openerClicks.current = openerClicks.current && detail > 1 ? detail : 0;
  }
  function ignoreRepeat(event) {
    if (openerClicks.current < 2) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function close() {
    if (openerClicks.current < 2) dialog.current.close();
  }

  // A click on the backdrop targets the dialog itself, so the ref is on a panel that fills it.
  // With onlyTopmost, a click outside while the list is open closes only the list.
  const panel = useOnBlur({ enabled: isOpen, onlyTopmost: true, listenTab: false, onBlur: close });

  function open(event) {
    event.currentTarget.focus(); // Closing returns focus here, and Safari doesn't focus a clicked button.
    openerClicks.current = event.detail;
    dialog.current.showModal();
    setIsOpen(true);
  }

  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={open}>
        Order a coffee
      </button>
      <dialog
        ref={dialog}
        className="order"
        aria-label="Your order"
        onClose={() => setIsOpen(false)}
        onMouseDown={countClicks}
        onKeyDown={countClicks}
        onClickCapture={ignoreRepeat}
      >
        <div ref={panel} className="order-panel">
          <h2>Your order</h2>
          <SizePicker size={size} onChange={setSize} />
          <p>It will be ready at the counter in five minutes.</p>
          <button type="button" onClick={close}>
            Done
          </button>
        </div>
      </dialog>
    </>
  );
}
