import { act, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import React from 'react';
import { useOnBlur } from 'react-onoutside';
import { APIS, BLUR_APIS, PRESS_APIS } from '../support/apis';
import { makeSubject } from '../support/subjects';

const onOutside = jest.fn();
afterEach(() => onOutside.mockClear());
const get = (name) => screen.getByTestId(name);

function setUp(api, opensOn) {
  const Subject = makeSubject(api);
  function Page() {
    const [on, setOn] = React.useState(!opensOn);
    return (
      <>
        <button data-testid="toggle" {...(opensOn && { [opensOn]: () => setOn(true) })} />
        <Subject on={on} onOutside={onOutside}>
          <input data-testid="field" />
          <label data-testid="inside label" htmlFor="box" />
        </Subject>
        <button data-testid="button">
          <b data-testid="icon" />
        </button>
        <button data-testid="disabled" disabled />
        <label data-testid="label" htmlFor="box" />
        <input id="box" type="checkbox" />
      </>
    );
  }
  render(<Page />);
  return userEvent.setup();
}

const drag = (user, from, to) =>
  user.pointer([{ keys: '[MouseLeft>]', target: get(from) }, { target: get(to) }, '[/MouseLeft]']);

/** Checks the calls so far. One more click then shows that it was listening, even if there were none. */
async function expectCallsWhileListening(calls) {
  expect(onOutside).toHaveBeenCalledTimes(calls);
  await userEvent.click(document.body);
  expect(onOutside).toHaveBeenCalledTimes(calls + 1);
}

describe.each(APIS)('%s', (api) => {
  test.each([
    ['a click outside', 1, (user) => user.click(get('icon'))],
    ['a double click', 2, (user) => user.dblClick(get('button'))],
    ['a right click', 1, (user) => user.pointer({ keys: '[MouseRight]', target: get('icon') })],
    ['a tap', 1, (user) => user.pointer({ keys: '[TouchA]', target: get('button') })],
    ['a click on a label', 1, (user) => user.click(get('label'))],
    ['a click on an inside label', 0, (user) => user.click(get('inside label'))],
    ['typing inside', 0, (user) => user.type(get('field'), 'abc')],
    ['a drag out', 0, (user) => drag(user, 'field', 'button')],
    ['a drag in', Number(!PRESS_APIS.includes(api)), (user) => drag(user, 'button', 'field')],
    ['a click on a disabled button', Number(PRESS_APIS.includes(api)), (user) => user.click(get('disabled'))],
  ])('%s gives %i', async (_, calls, act) => {
    await act(setUp(api));
    await expectCallsWhileListening(calls);
  });

  test('the click that opens it does not dismiss; the next does', async () => {
    const user = setUp(api, 'onClick');
    await user.click(get('toggle'));
    expect(onOutside).not.toHaveBeenCalled();
    await user.click(get('toggle'));
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

describe.each(PRESS_APIS)('%s', (api) => {
  test.each([
    ['a click, twice', 2, ['click', 'click']],
    ['mouse down and up, twice', 2, ['mouseDown', 'mouseUp', 'mouseDown', 'mouseUp']],
    ['pointer down and up', 1, ['pointerDown', 'pointerUp']],
    [
      'a whole press, then a click',
      2,
      ['pointerDown', 'mouseDown', 'pointerUp', 'mouseUp', 'click', 'click'],
    ],
    ['a press that is still down', 0, ['pointerDown', 'mouseDown']],
    ['a release alone', 0, ['pointerUp', 'mouseUp']],
    ['a cancelled press', 0, ['pointerDown', 'touchStart', 'pointerCancel', 'touchEnd']],
  ])('fireEvent: %s gives %i', async (_, calls, names) => {
    setUp(api);
    for (const name of names) fireEvent[name](get('button'));
    await expectCallsWhileListening(calls);
  });

  test.each([
    ['field', 'button'],
    ['button', 'field'],
  ])('a drag from the %s to the %s, with mouse events alone, gives 0', async (from, to) => {
    setUp(api);
    fireEvent.mouseDown(get(from));
    fireEvent.mouseUp(get(to));
    fireEvent.click(document.body, { detail: 1 });
    await expectCallsWhileListening(0);
  });

  test('a scripted click counts after a press that began inside', () => {
    setUp(api);
    fireEvent.pointerDown(get('field'));
    fireEvent.pointerUp(get('button'));
    get('button').click();
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  test.each(['{Enter}', ' '])('a click by the "%s" key gives one call', async (key) => {
    setUp(api);
    get('button').focus();
    onOutside.mockClear();
    await userEvent.keyboard(key);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

test.each(
  ['useOutsideClick', 'ClickOutside'].flatMap((api) => [
    [api, 'onPointerDown'],
    [api, 'onMouseDown'],
  ]),
)('%s opened by %s is not dismissed by the rest of that press', async (api, opensOn) => {
  await setUp(api, opensOn).click(get('toggle'));
  await expectCallsWhileListening(0);
});

test.each(BLUR_APIS)('%s hears Tab, Shift+Tab and Escape', async (api) => {
  const user = setUp(api);
  await user.click(get('field'));
  await user.tab();
  await user.tab({ shift: true });
  await user.keyboard('{Escape}');
  await user.tab({ shift: true });
  expect(onOutside.mock.calls.map(([event]) => event.type)).toEqual(['keyup', 'keydown', 'keyup']);
});

describe.each(BLUR_APIS)('%s with onlyTopmost', (api) => {
  const Layer = makeSubject(api, { onlyTopmost: true });
  const calls = [];
  afterEach(() => (calls.length = 0));

  function Page() {
    const [isAsking, setIsAsking] = React.useState(false);
    const close = () => (calls.push('confirmation'), setIsAsking(false));
    React.useEffect(() => (isAsking ? () => screen.queryByTestId('field')?.focus() : undefined), [isAsking]);
    return (
      <React.StrictMode>
        <Layer onOutside={() => calls.push('lower')}>
          <button data-testid="ask" onClick={() => setIsAsking(true)} />
        </Layer>
        {isAsking && (
          <Layer onOutside={close}>
            <input autoFocus />
            <button data-testid="confirm" onClick={() => setIsAsking(false)} />
          </Layer>
        )}
        <input data-testid="field" />
        <button data-testid="button" />
      </React.StrictMode>
    );
  }

  test.each([
    ['confirm', []],
    ['button', ['confirmation']],
  ])(
    'a confirmation that takes focus, and that a click on "%s" closes, leaves the lower layer open',
    async (name, closed) => {
      render(<Page />);
      await userEvent.click(get('ask'));
      await userEvent.keyboard('ok');
      await userEvent.click(get(name));
      expect(calls).toEqual(closed);
      await userEvent.click(get('button'));
      expect(calls).toEqual([...closed, 'lower']);
    },
  );

  test('a render that React drops does not hold a later focus() back', async () => {
    let setValue;
    function Again() {
      [, setValue] = React.useState(0);
      useOnBlur({ onBlur: undefined });
      return <Page />;
    }
    render(<Again />);
    for (const value of [1, 1]) act(() => setValue(value));
    await Promise.resolve();
    get('field').focus();
    expect(calls).toEqual(['lower']);
  });

  test("alone, it hears a test's own focus() at once", () => {
    render(<Page />);
    get('field').focus();
    expect(calls).toEqual(['lower']);
  });
});
