import { DataGrid } from '@mui/x-data-grid';
import React from 'react';
import { CELL_SCENES, contentOf, ROWS } from './cellScenes';
import { offer } from './show';

function Grid({ renderCell, renderEditor }) {
  const column = {
    field: 'price',
    width: 350,
    editable: !!renderEditor,
    renderEditCell: renderEditor,
    renderCell: ({ row, api }) =>
      contentOf(row, () => renderCell(() => api.getCellElement(row.id, 'price').focus())),
  };
  return <DataGrid rows={ROWS} columns={[column]} hideFooter />;
}

offer(CELL_SCENES, { Grid });
