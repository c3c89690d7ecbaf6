import React from 'react';

// Each takes a library's `Grid`. Its first cell shows `renderCell(focusCell)`, or `renderEditor()` while it is
// being edited, and the cell below holds #outside.

export const ROWS = [{ id: 0 }, { id: 1 }];

export const contentOf = (row, renderCell) =>
  row.id === 0 ? renderCell() : <span id="outside">Outside</span>;

const Fields = ({ onEnter, autoFocus }) => (
  <>
    <span id="text">Price</span>{' '}
    <input id="field" autoFocus={autoFocus} onKeyDown={({ key }) => key === 'Enter' && onEnter?.()} />
  </>
);

const InCell = ({ Subject, Grid }) => (
  <Grid
    renderCell={(focusCell) => (
      <Subject>
        <Fields onEnter={focusCell} />
      </Subject>
    )}
  />
);

const AsEditor = ({ Subject, Grid }) => (
  <Grid
    renderCell={() => <span id="value">12</span>}
    renderEditor={() => (
      <Subject>
        <Fields autoFocus />
      </Subject>
    )}
  />
);

export const CELL_SCENES = { InCell, AsEditor };
