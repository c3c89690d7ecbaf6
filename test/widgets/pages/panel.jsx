import React from 'react';

export const Panel = ({ Subject }) => (
  <>
    <Subject>
      <p id="text">Panel</p>
      <input id="field" />
    </Subject>
    <p id="outside">Outside</p>
  </>
);
