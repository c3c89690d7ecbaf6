import React, { useLayoutEffect, useRef, useState } from 'react';
import { useOnBlur } from 'react-onoutside';

function SizePicker({ log }) {
  const [isOpen, setIsOpen] = useState(false);
  const [size, setSize] = useState('Medium');
  const button = useRef(null);
  const ref = useOnBlur({
    enabled: isOpen,
    onBlur(event) {
      if (event.key === 'Escape') {
        event.preventDefault(); // Or the browser closes the dialog too.
        button.current.focus();
      }
      setIsOpen(false);
      log('Size list', event);
    },
  });

  function pick(name) {
    setSize(name);
    setIsOpen(false);
    button.current.focus();
  }

  return (
    <div ref={ref}>
      <button ref={button} aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        Size: {size}
      </button>
      {isOpen && (
        <div className="popup" id="sizes">
          {['Small', 'Medium', 'Large'].map((name) => (
            <button key={name} onClick={() => pick(name)}>
              {name}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

export default function Dialog({ log }) {
  const [isOpen, setIsOpen] = useState(false);
  const dialog = useRef(null);
  // A press on the backdrop targets the dialog itself, so the boundary is a panel that fills it.
  const panel = useOnBlur({
    enabled: isOpen,
    listenTab: false,
    onBlur(event) {
      dialog.current.close();
      log('Dialog', event);
    },
  });

  useLayoutEffect(() => {
    if (!isOpen) return;
    // showModal keeps focus in, and close gives it back.
    dialog.current.showModal();
    const { style } = document.documentElement;
    const { overflow } = style;
    style.overflow = 'hidden';
    return () => void (style.overflow = overflow);
  }, [isOpen]);

  return (
    <>
      <button onClick={() => setIsOpen(true)}>Order a coffee</button>
      <dialog ref={dialog} aria-label="Your order" style={{ padding: 0 }} onClose={() => setIsOpen(false)}>
        <div ref={panel} className="panel">
          <h3>Your order</h3>
          {isOpen && <SizePicker log={log} />}
          <button onClick={() => dialog.current.close()}>Done</button>
        </div>
      </dialog>
    </>
  );
}
