import { format } from 'node:util';
import React from 'react';
import { renderToString } from 'react-dom/server';
import * as entry from 'react-onoutside/audit';
import TestRenderer from 'react-test-renderer';
import { setOnClickOutsideDefaults, withOnBlur } from 'react-onoutside';
import { addElement, mount } from '../support/dom';
import { play } from '../support/realInput';
import { down, Menu, withPortal } from './menu';
import { realTap } from './observe';
import { freshOnClickOutside, newRows, takeLines } from './packages';

let onClickOutside;
beforeEach(() => (onClickOutside = freshOnClickOutside()));

const mountMenu = (wrap, props, config) => mount(React.createElement(wrap(Menu, config), props));
const Toolbar = ({ children }) => <nav className="bar">{children}</nav>;

test('the entry exports auditReport alone, and importing it turns the audit on', () => {
  expect(Object.keys(entry)).toEqual(['auditReport']);
  delete globalThis.REACT_ONOUTSIDE_AUDIT;
  jest.isolateModules(() => require('react-onoutside/audit'));
  expect(globalThis.REACT_ONOUTSIDE_AUDIT).toBe(true);
});

test('in production it turns nothing on, and the report is empty', () => {
  mountMenu(onClickOutside);
  delete globalThis.REACT_ONOUTSIDE_AUDIT;
  jest.replaceProperty(process.env, 'NODE_ENV', 'production');
  jest.isolateModules(() => expect(require('react-onoutside/audit').auditReport()).toEqual([]));
  expect(globalThis.REACT_ONOUTSIDE_AUDIT).toBeUndefined();
});

test('a component that was wrapped before the audit was on gets its row when it mounts', () => {
  globalThis.REACT_ONOUTSIDE_AUDIT = false;
  const Wrapped = onClickOutside(Menu);
  const root = mount(<Wrapped />);
  globalThis.REACT_ONOUTSIDE_AUDIT = true;
  root.render(<Wrapped />);
  down();
  expect(newRows()).toEqual([]);
  mount(<Wrapped />);
  down();
  expect(newRows()).toMatchObject([{ name: 'OnClickOutside(Menu)', mounts: 1, compared: 1 }]);
});

test('each copy of the entry gives the rows of every copy of the package, but none for withOnBlur', () => {
  for (const wrap of [onClickOutside, freshOnClickOutside(), withOnBlur()]) mountMenu(wrap);
  down();
  expect(newRows()).toMatchObject([{ compared: 1 }, { compared: 1 }]);
  jest.isolateModules(() =>
    expect(require('react-onoutside/audit').auditReport()).toEqual(entry.auditReport()),
  );
});

test('the rows are plain data, which neither the caller nor a later event changes for the other', () => {
  mountMenu(onClickOutside, { children: withPortal });
  down('#far');
  const [line] = takeLines();
  const row = {
    name: 'OnClickOutside(Menu)',
    where: 'at <div>',
    mounts: 1,
    compared: 1,
    places: [{ where: '', mounts: 1, compared: 1 }],
    differences: [{ kind: 'check', line }],
  };
  const [kept, spoiled] = [newRows(), entry.auditReport()];
  for (const one of spoiled.splice(0)) {
    one.mounts = 9;
    for (const place of one.places.splice(0)) place.mounts = 9;
    for (const difference of one.differences.splice(0)) difference.kind = 'other';
  }
  down();
  expect(kept).toStrictEqual([row]);
  expect(newRows()).toStrictEqual([{ ...row, compared: 2, places: [{ ...row.places[0], compared: 2 }] }]);
});

test('a row from an older copy of the package has no places', () => {
  const row = { name: 'OnClickOutside(Old)', where: 'App', mounts: 1, compared: 1, differences: [] };
  mountMenu(onClickOutside);
  globalThis[Symbol.for('react-onoutside.auditRows')].add(row);
  expect(newRows()[1]).toEqual({ ...row, places: [] });
});

test('a percent sign in a class stays text, and the event still follows the line', () => {
  const className = 'bg-[url(caf%c3%a9.png)] w-%s';
  mountMenu(onClickOutside, { children: <div className={className}>{withPortal}</div> });
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const event = down('#far');
  const [[first, second]] = warn.mock.calls;
  const [{ line }] = newRows()[0].differences;
  expect(line).toContain(className);
  expect([format(first, 'event'), second]).toEqual([`${line} event`, event]);
});

describe('with defaults for the page', () => {
  afterEach(() => setOnClickOutsideDefaults());

  const on = (listener) => {
    const element = addElement();
    element.addEventListener('mousedown', listener);
    return element;
  };
  const pressLeaving = () => down(on(({ target }) => target.remove()));

  test("the remedy for a portal or a removed target names the default, and 'legacy' silences both", () => {
    const linesWith = (defaults) => {
      setOnClickOutsideDefaults(defaults);
      const root = mountMenu(freshOnClickOutside(), { children: withPortal });
      down('#far');
      pressLeaving();
      root.unmount();
      return takeLines();
    };
    const remedy = expect.stringContaining("setOnClickOutsideDefaults({ boundary: 'legacy' })");
    expect(linesWith({})).toEqual([remedy, remedy]);
    expect(linesWith({ boundary: 'legacy' })).toEqual([]);
  });

  test('with capture, the remedy for a removed target has both steps', () => {
    setOnClickOutsideDefaults({ capture: true });
    mountMenu(onClickOutside);
    pressLeaving();
    expect(takeLines()).toEqual([expect.stringMatching(/delete that key.*Also set boundary: 'legacy'/)]);
  });

  describe.each([
    ['checkInOutside', { checkInOutside: () => false }, () => down()],
    ['capture', { capture: true }, () => down(on((event) => event.stopPropagation()))],
    ['capture', { capture: true, boundary: 'legacy' }, pressLeaving],
    [
      'detectIframes',
      { detectIframes: true },
      () => (addElement(document.body, 'iframe').focus(), window.dispatchEvent(new FocusEvent('blur'))),
    ],
  ])('a difference that %s causes, in %j,', (key, defaults, act) => {
    test.each([
      ['names the function', undefined, [`as ${key} .*from your call of setOnClickOutsideDefaults`]],
      ['names the config if that has the key too', defaults, [`as ${key} .*from onClickOutside's second`]],
      ['is gone with false in the config', { [key]: false }, []],
    ])('%s', (_, config, patterns) => {
      setOnClickOutsideDefaults(defaults);
      mountMenu(onClickOutside, {}, config);
      setOnClickOutsideDefaults();
      act();
      expect(takeLines()).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
    });
  });
});

test('a cause that prints once for the page is in the row of each component that met it, in its own words', () => {
  const [One, Other] = [onClickOutside(Menu), onClickOutside(Menu), onClickOutside(Menu)];
  mount(<One />);
  mount(
    <Toolbar>
      <Other />
    </Toolbar>,
  );
  play([...realTap('body'), ...realTap('body')]);
  const [line, ...more] = takeLines();
  expect(more).toEqual([]);
  expect(newRows().map((row) => row.differences)).toEqual([
    [{ kind: 'fix', line }],
    [{ kind: 'fix', line: expect.stringMatching(/Kind: fix .*Where: Toolbar, inside <nav class="bar">$/) }],
    [],
  ]);
});

test('under a mock nothing is compared, and each row has a difference to check', () => {
  const listeners = [];
  const Wrapped = [onClickOutside(Menu), onClickOutside(Menu)];
  const root = mount(null);
  jest
    .spyOn(document, 'addEventListener')
    .mockImplementation((type, listener) => type === 'mousedown' && listeners.push(listener));
  root.render(Wrapped.map((Type, key) => <Type key={key} />));
  for (const listener of listeners) listener({ target: document.body });
  down();
  const row = {
    compared: 0,
    differences: [{ kind: 'check', line: expect.stringContaining("can't observe") }],
  };
  expect(newRows()).toMatchObject([row, row]);
  expect(takeLines()).toEqual([expect.stringMatching(/Kind: check .*Where: at <div>$/)]);
});

test('an event that the handler stops at once is counted before dispatchEvent returns', () => {
  mountMenu(onClickOutside, { onOutside: (event) => event.stopImmediatePropagation() });
  down();
  expect(newRows()).toMatchObject([{ compared: 1 }]);
});

test('an event that the page stops before either package gets it is not counted', () => {
  mountMenu(onClickOutside);
  const target = addElement();
  target.addEventListener('mousedown', (event) => event.stopPropagation());
  down(target);
  expect(newRows()).toMatchObject([{ compared: 0 }]);
});

test('rendering to a string is no mount, and a test renderer gives one with nothing compared', () => {
  const Wrapped = onClickOutside(Menu);
  const element = (
    <Toolbar>
      <Wrapped />
    </Toolbar>
  );
  renderToString(element);
  expect(newRows()).toMatchObject([{ where: '', mounts: 0 }]);
  const renderer = TestRenderer.create(element);
  down();
  renderer.unmount();
  expect(newRows()).toMatchObject([{ where: 'Toolbar', mounts: 1, compared: 0 }]);
});

test('where still has the element if reading a component around it throws', () => {
  const Odd = Object.defineProperty(({ children }) => children, 'getClass', {
    get() {
      throw new Error('broken');
    },
  });
  const Wrapped = onClickOutside(Menu);
  mount(
    <Odd>
      <Wrapped />
    </Odd>,
  );
  expect(newRows()).toMatchObject([{ where: 'at <div>', mounts: 1 }]);
});
