import { FastClick } from 'fastclick';
import React from 'react';
import { Panel } from './panel';
import { offer } from './show';

// It stands down in a desktop browser, and these stand in for a phone's.
FastClick.notNeeded = () => false;
FastClick.attach(document.body);

const Labels = ({ Subject }) => (
  <>
    <Subject>
      <label id="inside-label" htmlFor="box">
        Inside
      </label>
      <button id="closes-everything" onClick={() => document.body.click()}>
        Close
      </button>
    </Subject>
    <label id="outside-label" htmlFor="box">
      Outside
    </label>
    <input id="box" type="checkbox" />
    <p id="outside">Outside</p>
  </>
);

offer({ Panel, Labels });
