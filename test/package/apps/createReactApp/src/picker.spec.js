import { act } from 'react';
import { showPicker } from './showPicker';

global.IS_REACT_ACT_ENVIRONMENT = true;

test('the calendar opens', () => {
  const container = document.body.appendChild(document.createElement('div'));
  act(() => showPicker(container));
  act(() => container.querySelector('.react-date-picker__calendar-button').click());
  expect(container.querySelector('.react-calendar')).not.toBeNull();
});
