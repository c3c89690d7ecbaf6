import { auditReport } from 'react-onoutside/audit';
import React from 'react';
import DatePicker from 'react-datepicker';
import Datetime from 'react-datetime';
import { createRoot } from '../../support/createRoot';

const Booking = () => <DatePicker id="field" onChange={() => {}} showYearDropdown />;
const Reminder = () => <Datetime inputProps={{ id: 'time' }} />;

window.auditReport = auditReport;
createRoot(document.getElementById('app')).render(
  <>
    <Booking />
    <Reminder />
  </>,
);
