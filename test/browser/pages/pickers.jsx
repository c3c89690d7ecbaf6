import React from 'react';
import DatePicker from 'react-datepicker';
import Datetime from 'react-datetime';
import { createRoot } from '../../support/createRoot';

function Picker(props) {
  const [date, setDate] = React.useState(new Date(2024, 4, 15));
  return <DatePicker id="field" selected={date} onChange={setDate} showYearDropdown {...props} />;
}

const SCENES = {
  datepicker: <Picker />,
  'datepicker in a portal': <Picker portalId="portal" />,
  datetime: <Datetime inputProps={{ id: 'field' }} defaultValue={new Date(2024, 4, 15)} timeFormat={false} />,
};

window.show = (name) => createRoot(document.getElementById('app')).render(SCENES[name]);
