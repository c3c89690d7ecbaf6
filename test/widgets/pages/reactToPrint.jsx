import React from 'react';
import { useReactToPrint } from 'react-to-print';
import { offer } from './show';

/** Stands in for the browser's print dialog, which automation can't close. */
async function print(frame) {
  await new Promise((done) => setTimeout(done, 50));
  window.printed = { hadFocus: document.activeElement === frame };
}

function Prints({ Subject }) {
  const contentRef = React.useRef(null);
  const startPrinting = useReactToPrint({ contentRef, print });
  return (
    <>
      <Subject>
        <p ref={contentRef}>Invoice</p>
        <button id="print" onClick={() => startPrinting()}>
          Print
        </button>
      </Subject>
      <p id="outside">Outside</p>
    </>
  );
}

offer({ Prints });
