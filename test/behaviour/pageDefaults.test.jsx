import React from 'react';
import { IGNORE_CLASS_NAME, onClickOutside, setOnClickOutsideDefaults } from 'react-onoutside';
import { allBut } from '../support/apis';
import { addElement, byId, describeApis, mount, press } from '../support/dom';
import { makeSubject } from '../support/subjects';

afterEach(() => setOnClickOutsideDefaults());

const NOTHING_OUTSIDE = { checkInOutside: () => false };
const INVERTED = { checkInOutside: (_, isOutside) => !isOutside };

/** Mounts it, and returns a function that counts its calls for a press. */
function show(Subject) {
  const onOutside = jest.fn();
  const root = mount(<Subject onOutside={onOutside} />);
  return (target = document.body) => {
    root.render(<Subject onOutside={onOutside} eventTypes={['mousedown']} />);
    onOutside.mockClear();
    press(target);
    return onOutside.mock.calls.length;
  };
}

const showWith = (config) => show(makeSubject('onClickOutside', config));

function expectInverted() {
  const callsFor = showWith();
  expect([callsFor(document.body), callsFor(byId('subject'))]).toEqual([0, 1]);
}

function elementThat(onMouseDown) {
  const element = addElement();
  element.addEventListener('mousedown', onMouseDown);
  return element;
}
const stopping = () => elementThat((event) => event.stopPropagation());
const leaving = () => elementThat((event) => event.target.remove());

test('an instance reads the defaults when it is created, however much earlier its component was wrapped', () => {
  const Subject = makeSubject('onClickOutside');
  const before = show(Subject);
  setOnClickOutsideDefaults(NOTHING_OUTSIDE);
  const during = show(Subject);
  setOnClickOutsideDefaults({});
  const after = show(Subject);
  expect([before(), during(), after()]).toEqual([1, 0, 1]);
});

test.each([
  ['boundary', 'legacy', 'tree', leaving, [0, 1]],
  ['capture', true, false, stopping, [1, 0]],
  ['checkInOutside', () => false, false, () => document.body, [0, 1]],
])("%s applies, unless the component's config has its own", (key, value, own, target, [byDefault, byOwn]) => {
  setOnClickOutsideDefaults({ [key]: value });
  const all = [undefined, { [key]: null }, { [key]: undefined }, { [key]: own }].map(showWith);
  expect(all.map((callsFor) => callsFor(target()))).toEqual([byDefault, byDefault, byDefault, byOwn]);
});

test("detectIframes applies, unless the component's config has its own", () => {
  setOnClickOutsideDefaults({ detectIframes: true });
  const handlers = [undefined, { detectIframes: false }].map((config) => {
    const onOutside = jest.fn();
    mount(React.createElement(makeSubject('onClickOutside', config), { onOutside }));
    return onOutside;
  });
  jest.spyOn(document, 'hasFocus').mockReturnValue(true);
  addElement(document.body, 'iframe').focus();
  window.dispatchEvent(new FocusEvent('blur'));
  expect(handlers.map((handler) => handler.mock.calls.length)).toEqual([1, 0]);
});

test('checkInOutside gets the target, the usual answer and the instance', () => {
  const checkInOutside = jest.fn();
  setOnClickOutsideDefaults({ checkInOutside });
  showWith()(byId('subject'));
  const [node, isOutside, instance] = checkInOutside.mock.calls[0];
  expect([node.id, isOutside, instance.constructor.name]).toEqual(['subject', false, 'Legacy']);
});

test.each([[{}], [null], [undefined], [false], [{ capture: true }], [{ checkInOutside: null }]])(
  'a call with %j replaces the one before',
  (defaults) => {
    setOnClickOutsideDefaults(NOTHING_OUTSIDE);
    setOnClickOutsideDefaults(defaults);
    expect(showWith()()).toBe(1);
  },
);

test('changing the object afterwards changes nothing', () => {
  const defaults = {};
  setOnClickOutsideDefaults(defaults);
  Object.assign(defaults, NOTHING_OUTSIDE);
  expect(showWith()()).toBe(1);
});

test('it reaches another copy of the package', () => {
  jest.isolateModules(() => require('react-onoutside').setOnClickOutsideDefaults(INVERTED));
  expectInverted();
});

describeApis(allBut('onClickOutside'))('%s', (api) => {
  test('takes no notice of the defaults', () => {
    setOnClickOutsideDefaults(NOTHING_OUTSIDE);
    expect(show(makeSubject(api))()).toBe(1);
  });
});

test.each([
  ['legacy', 'defaults must be an object, but got string "legacy"'],
  [{ boundary: 'dom' }, `boundary must be 'tree' or 'node' or 'legacy', but got string "dom"`],
  [{ capture: 1 }, 'capture must be a boolean, but got number 1'],
  [{ checkInOutside: true }, 'checkInOutside must be a function, but got boolean true'],
])('%j throws, and the earlier defaults stay', (defaults, message) => {
  setOnClickOutsideDefaults(INVERTED);
  expect(() => setOnClickOutsideDefaults(defaults)).toThrow(
    new TypeError(`setOnClickOutsideDefaults: ${message}.`),
  );
  expectInverted();
});

test('another key of a config gets a warning and has no effect, and an unknown key is ignored', () => {
  setOnClickOutsideDefaults({ outsideClickIgnoreClass: 'other', unknown: 1 });
  expect(takePrinted()).toEqual([
    expect.stringMatching(
      /outsideClickIgnoreClass is ignored.*boundary, checkInOutside, capture and detectIframes/,
    ),
  ]);
  expect(onClickOutside(() => null).defaultProps.outsideClickIgnoreClass).toBe(IGNORE_CLASS_NAME);
});
