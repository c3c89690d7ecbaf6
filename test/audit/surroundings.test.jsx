import React from 'react';
import { addElement, byId, errorsDuring, fire, mount } from '../support/dom';
import { play } from '../support/realInput';
import { trackListeners } from '../support/trackListeners';
import { calls, down, Menu, withPortal } from './menu';
import { realTap } from './observe';
import { freshOnClickOutside, takeLines } from './packages';

const listeners = trackListeners();
const CANNOT_OBSERVE = expect.stringMatching(/OnClickOutside\(Menu\): can't observe/);

let onClickOutside;
beforeEach(() => (onClickOutside = freshOnClickOutside()));

/** What `scene` gives with the audit off, and then on. */
function offAndOn(scene) {
  return [false, true].map((isOn) => {
    globalThis.REACT_ONOUTSIDE_AUDIT = isOn;
    return scene(freshOnClickOutside());
  });
}

describe('a line comes once', () => {
  test('for each wrapped component, though they have one name', () => {
    for (const config of [{ eventTypes: 'click' }, { eventTypes: 'click' }]) {
      const Wrapped = onClickOutside(Menu, config);
      mount(<Wrapped />).render(<Wrapped key="again" />);
    }
    down();
    down();
    expect(takeLines()).toHaveLength(2);
  });

  test('for each cause', () => {
    const Wrapped = onClickOutside(Menu);
    mount(
      <Wrapped preventDefault stopPropagation>
        {withPortal}
      </Wrapped>,
    );
    for (const target of ['#far', '#menu', '#far', '#menu']) down(target);
    expect(takeLines()).toEqual([expect.stringContaining('portal'), expect.stringContaining('cancelled')]);
  });

  test('for the page, if all components share the cause', () => {
    for (const Wrapped of [onClickOutside(Menu), onClickOutside(Menu)]) mount(<Wrapped />);
    play([...realTap('body'), ...realTap('body')]);
    expect(takeLines()).toEqual([expect.stringMatching(/gives one call.*every component.*no remedy/)]);
  });
});

test('an event that another instance cancels in both packages is no difference', () => {
  const Wrapped = onClickOutside(Menu);
  for (const key of ['one', 'two']) mount(<Wrapped key={key} preventDefault />);
  expect(down('#menu').defaultPrevented).toBe(true);
  expect(takeLines()).toEqual([]);
});

test("an event that the page cancels between two instances' calls is no difference", () => {
  for (const config of [{ capture: true }, { preventDefault: true }]) {
    mount(React.createElement(onClickOutside(Menu, config)));
  }
  const target = addElement();
  target.addEventListener('mousedown', (event) => event.preventDefault());
  down(target);
  expect([calls.length, takeLines()]).toEqual([2, []]);
});

test('each copy of the package audits its own components', () => {
  const [One, Other] = [onClickOutside(Menu), freshOnClickOutside()(Menu, { eventTypes: 'click' })];
  mount(<One>{withPortal}</One>);
  mount(<Other />);
  down('#far');
  expect(takeLines()).toEqual([expect.stringContaining('portal'), expect.stringContaining('eventTypes')]);
});

describe('a mock of addEventListener', () => {
  function stubDocument() {
    const byType = {};
    jest
      .spyOn(document, 'addEventListener')
      .mockImplementation((type, listener) => (byType[type] = listener));
    return byType;
  }

  test.each([
    ['the document', () => document],
    ['the window', () => window],
    ['their prototype', () => EventTarget.prototype],
  ])('that calls through on %s sees the same with the audit on', (_, getHolder) => {
    mount(null);
    const [off, on] = offAndOn((wrap) => {
      const root = mount(null);
      const spies = ['addEventListener', 'removeEventListener'].map((name) => jest.spyOn(getHolder(), name));
      root.render(React.createElement(wrap(Menu), {}, withPortal));
      down('#far');
      root.render(null);
      const seen = spies.map((spy) => spy.mock.calls.map(([type]) => type));
      for (const spy of spies) spy.mockRestore();
      return seen;
    });
    expect(on).toEqual(off);
    expect(on[0]).toContain('mousedown');
    const isPrototype = getHolder() === EventTarget.prototype;
    expect(takeLines()).toEqual([isPrototype ? CANNOT_OBSERVE : expect.stringContaining('portal')]);
  });

  test('whose listeners are called by hand keeps them, and the audit says once that it cannot observe', () => {
    const Wrapped = onClickOutside(Menu);
    const byType = stubDocument();
    mount(<Wrapped />);
    for (const target of [byId('menu'), document.body, document.body]) byType.mousedown({ target });
    expect([calls.length, takeLines()]).toEqual([2, [CANNOT_OBSERVE]]);
  });

  test('that swallows listeners is not taken for a difference', () => {
    const Wrapped = onClickOutside(Menu);
    stubDocument();
    mount(<Wrapped />);
    down();
    expect([calls, takeLines()]).toEqual([[], [CANNOT_OBSERVE]]);
  });

  test('on the window alone does not stop the audit', () => {
    jest.spyOn(window, 'addEventListener').mockImplementation(() => {});
    mount(React.createElement(onClickOutside(Menu), {}, withPortal));
    down();
    down('#far');
    expect([calls.length, takeLines()]).toEqual([1, [expect.stringContaining('portal')]]);
  });
});

test('it asks the functions of a component that listens no more often than the engine does', () => {
  const [off, on] = offAndOn((wrap) => {
    const getter = jest.fn(() => byId('menu'));
    const config = {
      setClickOutsideRef: jest.fn(() => getter),
      handleClickOutside: jest.fn(() => () => {}),
      checkInOutside: jest.fn((_, isOutside) => isOutside),
    };
    const Wrapped = wrap(Menu, config);
    const root = mount(<Wrapped>{withPortal}</Wrapped>);
    root.render(<Wrapped>{withPortal}</Wrapped>);
    for (const target of ['#far', '#menu', 'body']) down(target);
    root.unmount();
    return [getter, ...Object.values(config)].map(({ mock }) => mock.calls.length);
  });
  expect(on).toEqual(off);
  expect(takeLines()).toEqual([expect.stringContaining('portal')]);
});

test('neither a setClickOutsideRef nor a console.warn that throws gets out of it', () => {
  const fail = () => {
    throw new Error('broken');
  };
  mount(
    React.createElement(onClickOutside(Menu, { setClickOutsideRef: () => fail }), {
      disableOnClickOutside: true,
    }),
  );
  mount(React.createElement(onClickOutside(Menu, { eventTypes: 'click' })));
  console.warn.mockImplementation(fail);
  expect(errorsDuring(() => fire(document.body, 'click'))).toEqual([]);
  expect([calls, console.warn.mock.calls.length]).toEqual([['click calls'], 1]);
});

test.each(['nothing', 'stopPropagation', 'stopImmediatePropagation'])(
  'it leaves no listener or timer after an event that meets %s',
  async (stop) => {
    const Wrapped = onClickOutside(Menu);
    const root = mount(null);
    const before = listeners();
    jest.useFakeTimers();
    root.render(<Wrapped onOutside={(event) => event[stop]?.()} />);
    down(addElement());
    root.render(<Wrapped eventTypes="click" />);
    root.render(null);
    expect(listeners()).toEqual(before);
    await Promise.resolve();
    expect([calls.length, jest.getTimerCount()]).toEqual([1, 0]);
  },
);
