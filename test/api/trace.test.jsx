import { play } from '../support/realInput';
import { format } from 'node:util';
import React from 'react';
import ReactDOM from 'react-dom';
import onClickOutside from 'react-onoutside';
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

test('a percent sign in a name stays text, and the event still follows', () => {
  const Sale = Object.assign(() => <p />, { displayName: '50%off' });
  mount(React.createElement(onClickOutside(Sale), { handleClickOutside() {} }));
  fire(document.body, 'mousedown');
  const [line, event] = debug.mock.calls[0];
  expect(format(line, event.type)).toBe(
    'react-onoutside: OnClickOutside(50%off), mousedown: called, outside mousedown',
  );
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
  'part of the click or key press that enabled it': ['useOutsideClick', real('pointerup #away')],
  'it renders nothing, or has no node': [
    'onClickOutside',
    mouseDown('away'),
    {},
    { bare: true, children: null },
  ],
  'the handler already fired for this click or key press': ['useOutsideClick', () => press(document.body)],
  'waiting for the click event of this tap': [
    'ClickOutside',
    real(`pointerdown #away pointerType=touch ${DOWN}`, 'pointerup #away'),
  ],
  inside: ['onClickOutside', mouseDown('field')],
  'inside through a portal': ['useOnBlur', () => byId('far').click()],
  'the pointer is over it, while a select or modal blocks the page': [
    'onClickOutside',
    () => {
      byId('field').getBoundingClientRect = () => ({ left: 0, top: 0, right: 9, bottom: 9 });
      document.body.style.pointerEvents = 'none';
      fire(document.documentElement, 'mousedown', { clientX: 5, clientY: 5 });
      document.body.style.pointerEvents = '';
    },
  ],
  'the target has the ignore class': ['onClickOutside', mouseDown('ignored')],
  'your checkInOutside function returned false': [
    'onClickOutside',
    mouseDown('away'),
    { checkInOutside: () => false },
  ],
  'on a scrollbar': [
    'onClickOutside',
    () => {
      jest.spyOn(document.documentElement, 'clientWidth', 'get').mockReturnValue(100);
      fire(document.documentElement, 'mousedown', { clientX: 105 });
    },
    { excludeScrollbar: true },
  ],
  'your checkInOutside, setClickOutsideRef or getRootNode function threw': [
    'onClickOutside',
    () => errorsDuring(mouseDown('away')),
    { checkInOutside: fail },
  ],
  'the click or touch began inside': [
    'useOutsideClick',
    real(`pointerdown #field ${DOWN}`, 'pointerup #away'),
  ],
  'the click or touch ended inside': [
    'useOutsideClick',
    real(`pointerdown #away ${DOWN}`, 'pointerup #field', 'click body detail=1'),
  ],
  "the target was removed from the page, and boundary is 'legacy'": [
    'onClickOutside',
    () => {
      during('away', 'mousedown', ({ target }) => target.remove());
      fire(byId('away'), 'mousedown');
    },
    { boundary: 'legacy' },
  ],
  'a script clicked a download link or a file input': ['useOutsideClick', () => byId('link').click()],
  'focus went to another tab or window': ['useOnBlur', () => (blurWindow(), jest.runAllTimers())],
  'focus went to an iframe where it has its own listeners': [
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
  'focus went to an iframe that is hidden, has no size or is off screen': [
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
  'Tab or a script focused the iframe, not a click': [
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
  'Escape is for a native popover, dialog or picker inside it': [
    'useOnBlur',
    () => {
      addElement(byId('subject'), 'dialog').matches = () => true;
      escape();
    },
    { listenEsc: 'unhandled' },
  ],
  'another listener stopped Escape or prevented its default': [
    'useOnBlur',
    () => {
      during('field', 'keydown', (event) => event.stopPropagation());
      escape(byId('field'));
      jest.runAllTimers();
    },
    { listenEsc: 'unhandled' },
  ],
  'waiting to see which element gets focus': ['useOnBlur', () => fire(byId('away'), 'focusout')],
  'focus has returned to where it was, or has moved again': [
    'useOnBlur',
    () => {
      during('field', 'click', () => (byId('away').focus(), byId('away').blur()));
      byId('field').click();
      debug.mock.calls.pop();
    },
  ],
  'Tab moved focus, so it waits for the keyup event': [
    'useOnBlur',
    real('keydown #field key=Tab', 'focusin #away'),
  ],
  'this focus move is part of a click or tap': [
    'useOnBlur',
    real(`pointerdown #away ${DOWN}`, 'focusin #away'),
  ],
  'a script moved focus just after it opened, before focus had been inside': [
    'useOnBlur',
    real('click #away detail=1', 'focusin #further'),
  ],
  'a script moved focus, and the handler already fired for the last click or key press': [
    'useOnBlur',
    real('keydown #field key=Escape', 'focusin #away'),
  ],
  'a script moved focus to an ancestor, in response to something inside': ['useOnBlur', fallToAncestor],
  'focus moved because the focused child was removed, disabled or hidden': [
    'useOnBlur',
    () => {
      byId('field').focus();
      play(['keydown #field key=a']);
      byId('field').disabled = true;
      byId('away').focus();
    },
  ],
  'detectFocusMoves is off': ['useOnBlur', () => byId('away').focus(), { detectFocusMoves: false }],
  'the handler already fired for this element': [
    'useOnBlur',
    () => {
      ['a', 'b'].forEach((key) => fire(byId('away'), 'keydown', { key }));
      onOutside.mockClear();
    },
  ],
  'not the keyup of a Tab that moved focus': ['withOnBlur', () => fire(byId('away'), 'keyup', { key: 'a' })],
  'a modifier key on its own': ['useOnBlur', real('keydown #away key=Shift')],
  'a key was pressed while nothing had focus': ['useOnBlur', real('keydown body key=ArrowDown')],
  'a key was pressed on the ancestor that a script had focused': [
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
  expect(debug.mock.calls.at(-1)[0].split(/: not called, |\. Where: /)[1]).toBe(text);
  expect(onOutside).toHaveBeenCalledTimes(Number(/already fired for .* click/.test(text)));
});
