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
      event.preventDefault(); // Or the browser closes the dialog too.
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
  const close = () => dialog.current.close();
  // A press on the backdrop targets the dialog itself, so the ref is on a panel that fills it.
  // With onlyTopmost, a press while the list is open closes only the list.
  const panel = useOnBlur({ enabled: isOpen, onlyTopmost: true, listenTab: false, onBlur: close });

  function open(event) {
    event.currentTarget.focus(); // Closing returns focus here, and Safari doesn't focus a clicked button.
    dialog.current.showModal();
    setIsOpen(true);
  }

  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={open}>
        Order a coffee
      </button>
      <dialog ref={dialog} className="order" aria-label="Your order" onClose={() => setIsOpen(false)}>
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
