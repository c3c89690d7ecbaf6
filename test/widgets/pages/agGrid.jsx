import { ClientSideRowModelModule, CustomEditorModule, ModuleRegistry } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import React from 'react';
import { CELL_SCENES, contentOf, ROWS } from './cellScenes';
import { offer } from './show';

ModuleRegistry.registerModules([ClientSideRowModelModule, CustomEditorModule]);

function Grid({ renderCell, renderEditor }) {
  const column = {
    field: 'id',
    width: 350,
    editable: !!renderEditor,
    cellEditor: renderEditor,
    cellRenderer: ({ data, eGridCell }) => contentOf(data, () => renderCell(() => eGridCell.focus())),
  };
  return <AgGridReact domLayout="autoHeight" rowData={ROWS} columnDefs={[column]} />;
}

offer(CELL_SCENES, { Grid });
