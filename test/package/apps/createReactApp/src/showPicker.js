import DatePicker from 'react-date-picker';
import { createRoot } from 'react-dom/client';

/** The calendar is placed by react-fit, which has "type": "module" and imports `findDOMNode` by name. */
export function showPicker(container) {
  createRoot(container).render(<DatePicker locale="en-US" />);
}
