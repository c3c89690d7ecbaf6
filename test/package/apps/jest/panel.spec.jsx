import { fireEvent, render, screen } from '@testing-library/react';
import React from 'react';
import userEvent13 from 'user-event-13';
import userEvent14 from 'user-event-14';
import { SUBJECTS } from './subjects';

const USERS = [
  [13, () => userEvent13],
  [14, () => userEvent14.setup({ delay: null })],
];
const field = () => screen.getByRole('textbox');
const button = () => screen.getByRole('button');

let printed;
beforeEach(() => {
  // jsdom reports here what a listener throws, and the test would go on.
  printed = [];
  jest.spyOn(console, 'error').mockImplementation((error) => printed.push(String(error)));
});
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
  expect(printed).toEqual([]);
});

describe.each(Object.entries(SUBJECTS))('%s', (api, Panel) => {
  const callsForBlur = api.endsWith('OnBlur') ? 1 : 0;
  const onClose = jest.fn();
  beforeEach(() => onClose.mockReset());

  /** A panel whose field has focus, and a button after it. */
  function show(children) {
    const page = render(
      <>
        <Panel onClose={onClose}>
          <input />
          {children}
        </Panel>
        <button />
      </>,
    );
    field().focus();
    return page;
  }

  function press(target) {
    fireEvent.mouseDown(target);
    fireEvent.mouseUp(target);
    fireEvent.click(target, { detail: 1 });
  }

  /** Checks the calls so far. One more press then shows that it was listening, even if there were none. */
  function expectCallsWhileListening(calls) {
    expect(onClose).toHaveBeenCalledTimes(calls);
    press(document.body);
    expect(onClose).toHaveBeenCalledTimes(calls + 1);
  }

  test.each([
    ['fireEvent.focus(window)', () => fireEvent.focus(window)],
    ['fireEvent.blur(window)', () => fireEvent.blur(window)],
    ['input.blur()', () => field().blur()],
    ['a press inside', () => press(field())],
  ])('%s gives no call, and a press outside is heard after it', (_, act) => {
    show();
    act();
    expectCallsWhileListening(0);
  });

  test('focus() on an outside element is a blur', () => {
    show();
    button().focus();
    expectCallsWhileListening(callsForBlur);
  });

  describe.each(USERS)('with user-event %i', (_, createUser) => {
    test.each([
      ['a click on the body', 1, (user) => user.click(document.body)],
      ['a click on an outside button', 1, (user) => user.click(button())],
      ['typing inside', 0, (user) => user.type(field(), 'abc')],
      ['Tab', callsForBlur, (user) => user.tab()],
      ['Escape', callsForBlur, (user) => user.keyboard('{Escape}')],
    ])('%s gives %i', async (_, calls, act) => {
      show();
      await act(createUser());
      expectCallsWhileListening(calls);
    });

    test.each(['modern', 'legacy'])(
      'under %s fake timers, each click calls at once, and none later',
      async (kind) => {
        // Jest 27 takes the name, and later versions an object.
        jest.useFakeTimers(jest.now ? { legacyFakeTimers: kind === 'legacy' } : kind);
        show();
        const user = createUser();
        await user.click(document.body);
        await user.click(button());
        expect(onClose).toHaveBeenCalledTimes(2);
        jest.runAllTimers();
        expect(onClose).toHaveBeenCalledTimes(2);
      },
    );
  });

  test("a stub of the window's addEventListener keeps the component's own listener, and is left empty", () => {
    const listeners = {};
    const added = jest
      .spyOn(window, 'addEventListener')
      .mockImplementation((type, listener) => (listeners[type] = listener));
    const removed = jest
      .spyOn(window, 'removeEventListener')
      .mockImplementation((type) => delete listeners[type]);
    const typesOf = (spy) => spy.mock.calls.map(([type]) => type).sort();
    const onMouseDown = jest.fn();
    function Draggable() {
      React.useLayoutEffect(() => {
        window.addEventListener('mousedown', onMouseDown);
        return () => window.removeEventListener('mousedown', onMouseDown);
      }, []);
      return null;
    }

    const { unmount } = show(<Draggable />);
    expect(listeners.mousedown).toBe(onMouseDown);
    press(document.body);
    expect(onClose).toHaveBeenCalledTimes(1);
    unmount();
    expect(typesOf(removed)).toEqual(typesOf(added));
  });

  test("a handler's stack shows the package's own function names", () => {
    onClose.mockImplementation(() => new Error().stack);
    show();
    press(document.body);
    expect(onClose.mock.results[0].value).toMatch(/Watcher\.handleEvent \(.*react-onoutside\/dist\/cjs\//);
  });
});
