import { TextEncoder } from 'node:util';

// react-dom/server needs it, and jsdom has none.
globalThis.TextEncoder ??= TextEncoder;

let printed = [];

/** What was printed as an error or warning since the last call. Whatever a test doesn't take fails it. */
globalThis.takePrinted = () => printed.splice(0);

beforeEach(() => {
  printed = [];
  for (const method of ['error', 'warn']) {
    jest
      .spyOn(console, method)
      .mockImplementation((...parts) => printed.push(parts.map((part) => part?.message ?? part).join(' ')));
  }
});

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  expect(printed).toEqual([]);
});
