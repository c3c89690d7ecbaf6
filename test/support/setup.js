import { TextEncoder } from 'node:util';

// react-dom/server needs it, and jsdom has none.
globalThis.TextEncoder ??= TextEncoder;

// A whole project runs with the audit on. It takes the DOM's methods now, before a test wraps them to count listeners.
const isAudited =
  !!globalThis.REACT_ONOUTSIDE_AUDIT && require('../../src/audit/unseenListeners').canListenUnseen();

let printed = [];

function keep(...parts) {
  const text = parts.map((part) => part?.message ?? part).join(' ');
  if (!isAudited || !text.startsWith('react-onoutside audit: ')) printed.push(text);
}

/** What was printed as an error or warning since the last call. Whatever a test doesn't take fails it. */
globalThis.takePrinted = () => printed.splice(0);

beforeEach(() => {
  printed = [];
  for (const method of ['error', 'warn']) {
    jest.spyOn(console, method).mockImplementation(keep);
  }
});

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  expect(printed).toEqual([]);
});
