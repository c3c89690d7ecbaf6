// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { createRequire } from 'node:module';
import React from 'react';
import DatePicker from 'react-datepicker';
import { setOnClickOutsideDefaults } from 'react-onclickoutside';
import { afterEach, describe, expect, test, vi } from 'vitest';

const require = createRequire(import.meta.url);
const isOpen = () => !!document.querySelector('.react-datepicker');

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  vi.useRealTimers();
  setOnClickOutsideDefaults();
});

function openCalendar() {
  render(
    <>
      <DatePicker onChange={() => {}} />
      <button onMouseDown={(event) => event.stopPropagation()}>Stops</button>
      <iframe title="Frame" />
    </>,
  );
  fireEvent.click(screen.getByRole('textbox'));
  expect(isOpen()).toBe(true);
}

/** jsdom moves focus to an iframe, but doesn't tell the window as a browser does. */
function focusFrame() {
  vi.spyOn(document, 'hasFocus').mockReturnValue(true);
  screen.getByTitle('Frame').focus();
  fireEvent(window, new FocusEvent('blur'));
}

test('the library has required another build than the one that the app imports', () => {
  const required = require.cache[require.resolve('react-onclickoutside')].exports;
  expect(required.setOnClickOutsideDefaults).toBeTypeOf('function');
  expect(required.setOnClickOutsideDefaults).not.toBe(setOnClickOutsideDefaults);
});

describe.each([
  ['a control that stops mousedown', () => fireEvent.mouseDown(screen.getByText('Stops'))],
  ['an iframe', focusFrame],
])('after a click on %s, the calendar', (_, click) => {
  test('stays open without defaults', async () => {
    openCalendar();
    vi.useFakeTimers();
    click();
    await act(() => vi.runAllTimersAsync());
    expect(isOpen()).toBe(true);
    fireEvent.mouseDown(document.body);
    expect(isOpen()).toBe(false);
  });

  test('closes with capture and detectIframes as defaults', async () => {
    setOnClickOutsideDefaults({ capture: true, detectIframes: true });
    openCalendar();
    click();
    await vi.waitFor(() => expect(isOpen()).toBe(false));
  });
});
