import React from 'react';
import { Panel } from './panel';
import { addStyle, offer, subjectFor } from './show';

/** The test sets `window.remedy` to the code in the manual. */
const checkInOutside = (...args) => window.remedy.checkInOutside(...args);

function Transitions({ Subject, api, css, checks }) {
  return (
    <>
      <style>{css}</style>
      <Panel Subject={checks ? subjectFor(api, { checkInOutside }) : Subject} />
      <p id="mark">Moves</p>
    </>
  );
}

// A named element gives the transition something to animate, for longer than any test.
addStyle(`
  #mark { view-transition-name: mark }
  ::view-transition-group(*) { animation-duration: 600s }
`);
offer({ Transitions });
