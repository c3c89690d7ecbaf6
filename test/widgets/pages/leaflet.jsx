import L from 'leaflet';
import css from 'leaflet/dist/leaflet.css';
import React from 'react';
import ReactDOM from 'react-dom';
import { CELL_SCENES } from './cellScenes';
import { addStyle, offer } from './show';

/** A map with no tiles. Its "cell" is a control, filled through a portal. */
function MapWithControl({ renderCell }) {
  const [control] = React.useState(() => document.createElement('div'));
  const container = React.useRef(null);
  React.useEffect(() => {
    const map = L.map(container.current, { center: [0, 0], zoom: 1 });
    Object.assign(L.control(), { onAdd: () => control }).addTo(map);
  }, [control]);
  return (
    <div id="outside" ref={container} style={{ height: 300 }}>
      {ReactDOM.createPortal(
        renderCell(() => container.current.focus()),
        control,
      )}
    </div>
  );
}

addStyle(css);
offer(CELL_SCENES, { Grid: MapWithControl });
