import React from 'react';
import DatePicker from 'react-datepicker';
import Datetime from 'react-datetime';
import { setOnClickOutsideDefaults } from 'react-onoutside';
import { createRoot } from '../../support/createRoot';

function Picker(props) {
  const [date, setDate] = React.useState(new Date(2024, 4, 15));
  return <DatePicker id="field" selected={date} onChange={setDate} showYearDropdown {...props} />;
}

const SCENES = {
  datepicker: <Picker />,
  'datepicker in a portal': <Picker portalId="portal" />,
  'datepicker below a stopping button and an iframe': (
    <>
      <button id="stops" onMouseDown={(event) => event.stopPropagation()}>
        Stops
      </button>
      <iframe id="frame" srcDoc="<p>Frame</p>" onLoad={() => (window.isFrameLoaded = true)} />
      <div>
        <Picker />
      </div>
    </>
  ),
  datetime: <Datetime inputProps={{ id: 'field' }} defaultValue={new Date(2024, 4, 15)} timeFormat={false} />,
};

// The libraries require another build than this one, as with two copies on a page.
window.setDefaults = setOnClickOutsideDefaults;
window.show = (name) => createRoot(document.getElementById('app')).render(SCENES[name]);
