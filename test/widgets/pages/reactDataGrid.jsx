import React from 'react';
import DataGrid from 'react-data-grid';
import css from 'react-data-grid/lib/styles.css';
import { CELL_SCENES, contentOf, ROWS } from './cellScenes';
import { addStyle, offer } from './show';

const focusCell = () => document.activeElement.closest('[role=gridcell]').focus();

function Grid({ renderCell, renderEditor }) {
  const column = {
    key: 'price',
    name: 'Price',
    width: 350,
    renderEditCell: renderEditor,
    // Otherwise it unmounts the editor a frame after `mousedown`, which races with the release.
    editorOptions: { commitOnOutsideClick: false },
    renderCell: ({ row }) => contentOf(row, () => renderCell(focusCell)),
  };
  return <DataGrid rows={ROWS} columns={[column]} />;
}

addStyle(css);
offer(CELL_SCENES, { Grid });
