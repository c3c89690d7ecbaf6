import { play } from '../support/realInput';
import React from 'react';
import ReactDOM from 'react-dom';
import { REASON_TEXTS } from '../../src/watch/trace';
import { APIS } from '../support/apis';
import { addElement, byId, errorsDuring, escape, fire, mount, press } from '../support/dom';
import { makeSubject } from '../support/subjects';

let debug;
const onOutside = jest.fn();
beforeEach(() => {
  onOutside.mockClear();
  debug = jest.spyOn(console, 'debug').mockImplementation(() => {});
  globalThis.REACT_ONOUTSIDE_DEBUG = true;
  jest.useFakeTimers();
});
afterEach(() => delete globalThis.REACT_ONOUTSIDE_DEBUG);

function show(api, options, props) {
  const Subject = makeSubject(api, options);
  addElement().innerHTML = `<input id="away"><input id="further"><a id="link" download></a><iframe id="frame"></iframe>
    <p id="ignored" class="ignore-react-onclickoutside"></p>`;
  const children = [<input key="" id="field" />, ReactDOM.createPortal(<b id="far" />, addElement())];
  return mount(<Subject onOutside={onOutside} children={children} {...props} />);
}

test('a line has the name, the type, the outcome and the reason, and is followed by the event', () => {
  show('onClickOutside');
  const events = [fire(byId('far'), 'mousedown'), fire(document.body, 'mousedown')];
  expect(debug.mock.calls).toEqual([
    ['react-onoutside: OnClickOutside(Legacy), mousedown: not called, inside through a portal', events[0]],
    ['react-onoutside: OnClickOutside(Legacy), mousedown: called, outside', events[1]],
  ]);
});

test.each(APIS)(
  '%s prints one line for each event that it listens for, only while the switch is on',
  (api) => {
    show(api);
    mount(React.createElement(makeSubject(api), { on: false, onOutside }));
    press(document.body);
    const lines = debug.mock.calls.map(([line, event]) => [line.includes(': called'), event.type]);
    expect(lines).toEqual(
      /^(with|on)/.test(api)
        ? [[true, 'mousedown']]
        : [
            [true, 'pointerup'],
            [false, 'mouseup'],
            [false, 'click'],
          ],
    );
    expect(debug.mock.calls[0][0].toLowerCase()).toContain(`: ${api.toLowerCase()}`);

    globalThis.REACT_ONOUTSIDE_DEBUG = false;
    press(document.body);
    expect([debug.mock.calls.length, onOutside.mock.calls.length]).toEqual([lines.length, 2]);
  },
);

describe.each(APIS)('%s, with the switch set to an element,', (api) => {
  test.each([
    ['its own element', true, () => byId('subject')],
    ['a child', true, () => byId('field')],
    ['something in its portal', true, () => byId('far')],
    ["its portal's container", true, () => byId('far').parentNode],
    ['an ancestor', true, () => byId('subject').parentNode],
    ['an unrelated element', false, () => byId('away')],
    ['a detached element', false, () => document.createElement('p')],
  ])('%s, prints: %s', (_, prints, find) => {
    show(api);
    press(document.body);
    const allLines = debug.mock.calls.splice(0).map(([line]) => line);
    globalThis.REACT_ONOUTSIDE_DEBUG = find();
    press(document.body);
    expect(debug.mock.calls.map(([line]) => line)).toEqual(prints ? allLines : []);
    expect(onOutside).toHaveBeenCalledTimes(2);
  });
});

test('an element that a wrapper renders beyond its named node has it traced', () => {
  show('onClickOutside', { boundary: 'node' });
  globalThis.REACT_ONOUTSIDE_DEBUG = byId('far');
  press(byId('far'));
  expect(debug).toHaveBeenCalledTimes(1);
});

const real =
  (...lines) =>
  () =>
    play(lines);
const mouseDown = (id) => () => fire(byId(id), 'mousedown');
const blurWindow = () => window.dispatchEvent(new FocusEvent('blur'));
const during = (id, type, action) => byId(id).addEventListener(type, action, { once: true });
const DOWN = 'isPrimary=1';

function fallToAncestor() {
  play([`pointerdown #field ${DOWN}`, 'pointerup #field']);
  Object.assign(byId('subject').parentNode, { tabIndex: -1 }).focus();
}

function fail() {
  throw new Error('broken');
}

/** For each reason: an API, what makes it the last one printed, and the API's options and props. */
const CASES = {
  'part of the gesture that started the listening': ['useOutsideClick', real('pointerup #away')],
  'it renders nothing, or names no node': [
    'onClickOutside',
    mouseDown('away'),
    {},
    { bare: true, children: null },
  ],
  'it has had its call for this gesture': ['useOutsideClick', () => press(document.body)],
  'a tap waits for its click': [
    'ClickOutside',
    real(`pointerdown #away pointerType=touch ${DOWN}`, 'pointerup #away'),
  ],
  inside: ['onClickOutside', mouseDown('field')],
  'inside through a portal': ['useOnBlur', () => byId('far').click()],
  'inside its box on a locked page': [
    'onClickOutside',
    () => {
      byId('field').getBoundingClientRect = () => ({ left: 0, top: 0, right: 9, bottom: 9 });
      document.body.style.pointerEvents = 'none';
      fire(document.documentElement, 'mousedown', { clientX: 5, clientY: 5 });
      document.body.style.pointerEvents = '';
    },
  ],
  'the target has the ignore class': ['onClickOutside', mouseDown('ignored')],
  'checkInOutside said no': ['onClickOutside', mouseDown('away'), { checkInOutside: () => false }],
  'on a scrollbar': [
    'onClickOutside',
    () => {
      jest.spyOn(document.documentElement, 'clientWidth', 'get').mockReturnValue(100);
      fire(document.documentElement, 'mousedown', { clientX: 105 });
    },
    { excludeScrollbar: true },
  ],
  'checkInOutside or the function that names its node threw': [
    'onClickOutside',
    () => errorsDuring(mouseDown('away')),
    { checkInOutside: fail },
  ],
  'the press began inside': ['useOutsideClick', real(`pointerdown #field ${DOWN}`, 'pointerup #away')],
  'the press ended inside': [
    'useOutsideClick',
    real(`pointerdown #away ${DOWN}`, 'pointerup #field', 'click body detail=1'),
  ],
  'a script clicked a download link or a file input': ['useOutsideClick', () => byId('link').click()],
  'focus went to another tab or window': ['useOnBlur', () => (blurWindow(), jest.runAllTimers())],
  'focus went to a frame whose own events are heard': [
    'useOutsideClick',
    () => {
      const Framed = makeSubject('useOutsideClick');
      mount(ReactDOM.createPortal(<Framed onOutside={() => {}} />, byId('frame').contentDocument.body));
      byId('frame').focus();
      blurWindow();
    },
    {},
    { on: false },
  ],
  'focus went to a frame that nobody could press': [
    'useOutsideClick',
    () => {
      jest.spyOn(document.documentElement, 'clientWidth', 'get').mockReturnValue(100);
      byId('frame').focus();
      blurWindow();
    },
  ],
  'detectIframes is off': [
    'withOnBlur',
    () => (byId('frame').focus(), blurWindow()),
    { detectIframes: false },
  ],
  'Tab or a handler focused the frame': [
    'useOutsideClick',
    () => {
      fire(byId('field'), 'keydown', { key: 'Tab' });
      byId('frame').focus();
      blurWindow();
    },
  ],
  'Escape ends an IME composition': ['useOnBlur', () => escape(byId('field'), { isComposing: true })],
  'it is not the top layer': [
    'useOnBlur',
    () => {
      mount(React.createElement(makeSubject('useOnBlur'), { onOutside() {} }));
      escape();
      debug.mock.calls.pop();
    },
  ],
  'a native popover or dialog within it takes Escape': [
    'useOnBlur',
    () => {
      addElement(byId('subject'), 'dialog').matches = () => true;
      escape();
    },
    { listenEsc: 'unhandled' },
  ],
  'something stopped or cancelled Escape': [
    'useOnBlur',
    () => {
      during('field', 'keydown', (event) => event.stopPropagation());
      escape(byId('field'));
      jest.runAllTimers();
    },
    { listenEsc: 'unhandled' },
  ],
  'focus is judged where it arrives': ['useOnBlur', () => fire(byId('away'), 'focusout')],
  'focus is back where it was, or has moved on': [
    'useOnBlur',
    () => {
      during('field', 'click', () => (byId('away').focus(), byId('away').blur()));
      byId('field').click();
      debug.mock.calls.pop();
    },
  ],
  'Tab is reported at its keyup': ['useOnBlur', real('keydown #field key=Tab', 'focusin #away')],
  'a press moved focus': ['useOnBlur', real(`pointerdown #away ${DOWN}`, 'focusin #away')],
  'what opened it took focus back': ['useOnBlur', real('click #away detail=1', 'focusin #further')],
  'a script moved focus, and the last gesture has had its call': [
    'useOnBlur',
    real('keydown #field key=Escape', 'focusin #away'),
  ],
  'focus fell to an ancestor': ['useOnBlur', fallToAncestor],
  'focus fell from a child that was removed, disabled or hidden': [
    'useOnBlur',
    () => {
      byId('field').focus();
      play(['keydown #field key=a']);
      byId('field').disabled = true;
      byId('away').focus();
    },
  ],
  'detectFocusMoves is off': ['useOnBlur', () => byId('away').focus(), { detectFocusMoves: false }],
  'this element has been reported': [
    'useOnBlur',
    () => {
      ['a', 'b'].forEach((key) => fire(byId('away'), 'keydown', { key }));
      onOutside.mockClear();
    },
  ],
  'no Tab that moved focus': ['withOnBlur', () => fire(byId('away'), 'keyup', { key: 'a' })],
  'a bare modifier key': ['useOnBlur', real('keydown #away key=Shift')],
  'the key went to no focused element': ['useOnBlur', real('keydown body key=ArrowDown')],
  'the key went to the ancestor that focus fell to': [
    'useOnBlur',
    async () => {
      fallToAncestor();
      await Promise.resolve();
      fire(document.activeElement, 'keydown', { key: 'a' });
    },
  ],
  'not Escape, and listenTab is off': ['useOnBlur', real('keydown #away key=a'), { listenTab: false }],
};

const TEXTS = Object.values(REASON_TEXTS);

test.each(TEXTS)('it can say "%s"', async (text) => {
  const [api, act, options, props] = CASES[text];
  show(api, options, props);
  await act();
  expect(debug.mock.calls.at(-1)[0].split(': not called, ')[1]).toBe(text);
  expect(onOutside).toHaveBeenCalledTimes(Number(text.includes('had its call')));
});
