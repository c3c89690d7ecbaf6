// @vitest-environment node
import React from 'react';
import DatePicker from 'react-datepicker';
import { renderToString } from 'react-dom/server';
import { setOnClickOutsideDefaults } from 'react-onclickoutside';
import { expect, test, vi } from 'vitest';

test('on a server, the defaults change no HTML, add no named global and log nothing', () => {
  const renderCalendar = () => renderToString(<DatePicker inline onChange={() => {}} />);
  const html = renderCalendar();
  expect(html).toContain('react-datepicker__month');
  const globals = Object.getOwnPropertyNames(globalThis);
  const logs = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  const checkInOutside = vi.fn();

  setOnClickOutsideDefaults({ boundary: 'legacy', checkInOutside, capture: true, detectIframes: true });

  expect(renderCalendar()).toBe(html);
  expect(typeof window).toBe('undefined');
  expect(Object.getOwnPropertyNames(globalThis)).toEqual(globals);
  for (const spy of [checkInOutside, ...logs]) expect(spy).not.toHaveBeenCalled();
});
