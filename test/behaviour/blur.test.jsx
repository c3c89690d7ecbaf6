import React from 'react';
import ReactDOM from 'react-dom';
import { withOnBlur } from 'react-onoutside/onblur';
import { BLUR_APIS } from '../support/apis';
import { addElement, byId, describeApis, escape, fire, has, mount, press, testIf } from '../support/dom';
import { makeSubject } from '../support/subjects';

let onBlur;
beforeEach(() => (onBlur = jest.fn()));
const types = () => onBlur.mock.calls.map(([event]) => event.type);
const addInput = () => addElement(document.body, 'input');

describeApis(BLUR_APIS)('%s', (api) => {
  function show(options) {
    const Subject = makeSubject(api, options);
    mount(
      <Subject onOutside={onBlur}>
        <input id="field" />
      </Subject>,
    );
    byId('field').focus();
  }

  /** Checks the events so far. A plain Escape then shows that it was listening, even if there were none. */
  function expectTypesWhileListening(expected) {
    expect(types()).toEqual(expected);
    escape(byId('field'));
    expect(types()).toEqual([...expected, 'keydown']);
  }

  test('Tab is reported with its keyup', () => {
    show();
    const next = addInput();
    fire(byId('field'), 'keydown', { key: 'Tab' });
    next.focus();
    fire(next, 'keyup', { key: 'Tab' });
    expect(types()).toEqual(['keyup']);
  });

  test('it calls once for each element that focus moves to', () => {
    show();
    const [first, second] = [addInput(), addInput()];
    for (const input of [first, second, byId('field'), second]) {
      input.focus();
      fire(input, 'keydown', { key: 'a' });
    }
    expect(types()).toEqual(['focusin', 'focusin', 'focusin']);
  });

  test('focus by script counts after an unfinished press', () => {
    show({ listenClick: false });
    const other = addInput();
    byId('field').blur();
    fire(other, 'mousedown');
    byId('field').focus();
    other.focus();
    expect(types()).toEqual(['focusin']);
  });

  test('leaving the window with Alt+Tab and coming back is no blur', () => {
    const toggle = addInput();
    toggle.focus();
    mount(React.createElement(makeSubject(api), { onOutside: onBlur }));
    fire(toggle, 'keydown', { key: 'Alt' });
    fire(toggle, 'focusout');
    window.dispatchEvent(new FocusEvent('blur'));
    fire(toggle, 'focusin');
    expect(types()).toEqual([]);
    fire(toggle, 'keydown', { key: 'a' });
    expect(types()).toEqual(['keydown']);
  });

  test.each([{ key: 'Escape' }, { key: '', code: 'Escape' }, { key: 'Esc', keyCode: 27 }])(
    '%j is Escape',
    (init) => {
      show();
      escape(byId('field'), init);
      expect(types()).toEqual(['keydown']);
    },
  );

  test.each([{ isComposing: true }, { keyCode: 229 }])('Escape with %j only ends a composition', (init) => {
    show();
    escape(byId('field'), init);
    expectTypesWhileListening([]);
  });

  test('Escape and then a click are two gestures', () => {
    show();
    escape();
    press(document.body);
    escape();
    fire(document.body, api === 'useOnBlur' ? 'click' : 'mousedown');
    expect(onBlur).toHaveBeenCalledTimes(4);
  });

  test('a scripted key on the body calls', () => {
    show();
    fire(document.body, 'keydown', { key: 'a' });
    expect(types()).toEqual(['keydown']);
  });

  test.each([
    ['and back is no blur', ['away', 'field'], []],
    ['is one blur by the end of the dispatch', ['away', 'further'], ['further']],
  ])('focus that a handler moves outside %s', (_, stops, expected) => {
    show();
    for (const id of ['away', 'further']) addInput().id = id;
    byId('field').addEventListener('click', () => stops.forEach((id) => byId(id).focus()));
    fire(byId('field'), 'click');
    expect(onBlur.mock.calls.map(([event]) => event.target.id)).toEqual(expected);
    expectTypesWhileListening(expected.map(() => 'focusin'));
  });

  test.each([
    ['click', 'at the field', () => byId('field'), false],
    ['click', 'on the way down', () => document.body, true],
    ['click', 'at the document', () => document, false],
    ['mousedown', 'at the field', () => byId('field'), false],
    ['keydown', 'at the field', () => byId('field'), false],
  ])(
    'a handler that stops a %s %s and moves focus is judged by the end of the dispatch',
    (type, _, find, capture) => {
      show();
      const away = addInput();
      for (const [stops, expected] of [
        [[away, byId('field')], []],
        [[away], ['focusin']],
      ]) {
        const handler = (event) => (event.stopPropagation(), stops.forEach((one) => one.focus()));
        find().addEventListener(type, handler, { capture, once: true });
        fire(byId('field'), type);
        expect(types()).toEqual(expected);
      }
    },
  );

  test.each(['touchstart', 'touchend'])(
    'focus that a handler borrows during a scripted %s is no blur',
    (type) => {
      mount(React.createElement(makeSubject('onClickOutside'), { onOutside() {} }));
      show();
      const away = addInput();
      byId('field').addEventListener(type, () => (away.focus(), byId('field').focus()));
      fire(byId('field'), type);
      expectTypesWhileListening([]);
    },
  );

  test('a scripted touch ends a Tab that never came up', () => {
    mount(React.createElement(makeSubject('onClickOutside'), { onOutside() {} }));
    show();
    fire(byId('field'), 'keydown', { key: 'Tab' });
    fire(byId('field'), 'touchstart');
    addInput().focus();
    expect(types()).toEqual(['focusin']);
  });

  test('two handlers that each focus their own toggle do not call each other without end', () => {
    const Subject = makeSubject(api);
    for (const toggle of [addInput(), addInput()]) {
      const onOutside = () => onBlur.mock.calls.length < 50 && (onBlur(), toggle.focus());
      mount(<Subject onOutside={onOutside} />);
    }
    fire(document.body, api === 'withOnBlur' ? 'mousedown' : 'click');
    expect(onBlur.mock.calls.length).toBeGreaterThanOrEqual(2);
    expect(onBlur.mock.calls.length).toBeLessThanOrEqual(4);
  });

  test("an 'unhandled' Escape whose handler focuses the toggle has called once when the dispatch returns", () => {
    show({ listenEsc: 'unhandled' });
    const toggle = addInput();
    onBlur.mockImplementation(() => toggle.focus());
    escape(byId('field'));
    expect(types()).toEqual(['keydown']);
  });

  test("a scripted move to an ancestor calls, whatever the DOM's :hover and :active match", () => {
    show();
    byId('subject').matches = () => true;
    Object.assign(byId('subject').parentNode, { tabIndex: -1 }).focus();
    expect(types()).toEqual(['focusin']);
  });

  test('focus that goes to the window or the document is no blur', () => {
    show();
    for (const target of [window, document]) for (const type of ['focus', 'focusin']) fire(target, type);
    expect(types()).toEqual([]);
    press(document.body);
    expect(onBlur).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['the document', () => document],
    ['the body', () => document.body],
    ['a field', () => byId('field')],
  ])("'unhandled' hears an Escape on %s that doesn't bubble, unless it is cancelled", (_, find) => {
    show({ listenEsc: 'unhandled' });
    escape(find(), { bubbles: false });
    expect(types()).toEqual(['keydown']);
    find().addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    escape(find(), { bubbles: false });
    expect(types()).toEqual(['keydown']);
  });

  test("'unhandled' hears Escape in a DOM where any unknown selector matches", () => {
    show({ listenEsc: 'unhandled' });
    jest.spyOn(Element.prototype, 'matches').mockReturnValue(true);
    escape(byId('field'));
    expect(types()).toEqual(['keydown']);
  });

  test('with detectFocusMoves off, only a key or Tab tells that focus has left', () => {
    show({ detectFocusMoves: false });
    const [first, second] = [addInput(), addInput()];
    first.focus();
    expect(types()).toEqual([]);
    for (const key of ['a', 'Tab']) fire(first, 'keydown', { key });
    second.focus();
    fire(second, 'keyup', { key: 'Tab' });
    expect(types()).toEqual(['keydown', 'keyup']);
  });

  test('with detectIframes off, a frame that takes focus is no blur', () => {
    show({ detectIframes: false });
    addElement(document.body, 'iframe').focus();
    window.dispatchEvent(new FocusEvent('blur'));
    expect(types()).toEqual([]);
    addInput().focus();
    expect(types()).toEqual(['focusin']);
  });

  test.each([
    ['the field cancels it', () => byId('field'), 'preventDefault', []],
    ['the field stops it', () => byId('field'), 'stopPropagation', []],
    ['a later listener on the window cancels it', () => window, 'preventDefault', []],
    ['nothing takes it', () => window, 'composedPath', ['keydown']],
  ])("'unhandled' Escape, when %s", async (_, findTarget, method, expected) => {
    jest.useFakeTimers();
    show({ listenEsc: 'unhandled' });
    findTarget().addEventListener('keydown', (event) => event[method](), { once: true });
    escape(byId('field'));
    expect(types()).toEqual(expected);
    await jest.runAllTimersAsync();
    expectTypesWhileListening(expected);
  });

  test.each([
    ['listenClick', () => press(document.body)],
    ['listenTab', () => addInput().focus()],
    ['listenEsc', () => escape(byId('field'))],
  ])('%s: false switches that rule off, and no other', (name, act) => {
    const others = { listenClick: false, listenTab: false, listenEsc: false, [name]: true };
    const only = jest.fn();
    mount(React.createElement(makeSubject(api, others), { onOutside: only }));
    show({ [name]: false });
    only.mockClear();
    act();
    expect([onBlur.mock.calls.length, only.mock.calls.length]).toEqual([0, 1]);
  });
});

describeApis(BLUR_APIS.flatMap((outer) => BLUR_APIS.map((inner) => [outer, inner])))(
  "'topmost' layers: %s around %s",
  (outerApi, innerApi) => {
    const [Outer, Inner] = [outerApi, innerApi].map((api) => makeSubject(api, { listenEsc: 'topmost' }));

    /** Each layer switches itself off when it is dismissed. Gives who heard each of three Escapes. */
    function closeAll(build) {
      const closed = [];
      const layer = (name) => ({
        on: !closed.includes(name),
        onOutside() {
          closed.push(name);
          root.render(build(layer));
        },
      });
      const root = mount(build(layer));
      return [1, 2, 3].map(() => {
        const before = closed.length;
        escape();
        return closed.slice(before);
      });
    }
    const IN_ORDER = [['inner'], ['outer'], []];

    test('Escape closes one at a time, though both mounted in one commit', () => {
      expect(
        closeAll((layer) => (
          <Outer {...layer('outer')}>
            <Inner {...layer('inner')} />
          </Outer>
        )),
      ).toEqual(IN_ORDER);
    });

    testIf(has.portals)('a portalled layer is within its parent', () => {
      const container = addElement();
      const build = (layer) => (
        <Outer {...layer('outer')}>{ReactDOM.createPortal(<Inner {...layer('inner')} />, container)}</Outer>
      );
      expect(closeAll(build)).toEqual(IN_ORDER);
    });

    testIf(outerApi === 'withOnBlur' && has.fibers)(
      'a parent with no element of its own is the outer one',
      () => {
        expect(
          closeAll((layer) => (
            <Outer bare {...layer('outer')}>
              <Inner {...layer('inner')} />
            </Outer>
          )),
        ).toEqual(IN_ORDER);
      },
    );

    test('of siblings, the one armed last is on top', () => {
      expect(
        closeAll((layer) => (
          <div>
            <Outer {...layer('outer')} />
            <Inner {...layer('inner')} />
          </div>
        )),
      ).toEqual(IN_ORDER);
    });

    test('a render does not reorder them, and one that renders nothing is passed over', () => {
      const first = mount(<Outer onOutside={() => {}} />);
      mount(<Inner onOutside={onBlur} />);
      mount(<Inner bare onOutside={() => {}} />);
      first.render(<Outer onOutside={() => {}} />);
      escape();
      expect(types()).toEqual(['keydown']);
    });
  },
);

describe('setBlurListener', () => {
  function show(options, ownProps) {
    let injected;
    const Wrapped = withOnBlur(options)((props) => {
      injected = props;
      return (
        <div id="menu">
          <p id="part" />
        </div>
      );
    });
    mount(<Wrapped {...ownProps} />);
    return injected;
  }

  test('listens until unsetBlurListener, and replaces an earlier call', () => {
    const { setBlurListener, unsetBlurListener } = show({}, { setBlurListener: 1, unsetBlurListener: 2 });
    const earlier = jest.fn();
    expect([setBlurListener(earlier), setBlurListener({ onBlur })]).toEqual([true, true]);
    press(document.body);
    press(document.body);
    unsetBlurListener();
    press(document.body);
    expect(types()).toEqual(['mousedown', 'mousedown']);
    expect(earlier).not.toHaveBeenCalled();
  });

  test.each([
    [true, undefined, undefined, 1],
    [true, false, undefined, 2],
    [false, true, undefined, 1],
    [false, true, false, 2],
    [false, false, true, 1],
  ])('autoUnset %s, once %s and second argument %s give %i of 2 calls', (autoUnset, once, second, calls) => {
    show({ autoUnset }).setBlurListener({ onBlur, once }, second);
    press(document.body);
    press(document.body);
    expect(onBlur).toHaveBeenCalledTimes(calls);
  });

  test('a once callback can start listening again', () => {
    const { setBlurListener } = show();
    setBlurListener(() => setBlurListener(onBlur), true);
    press(document.body);
    expect(types()).toEqual([]);
    press(document.body);
    expect(types()).toEqual(['mousedown']);
  });

  test('its switches beat the options, which beat their old names', () => {
    const { setBlurListener } = show({ ifClick: false, ifKeyUpDown: false, ifEsc: false, listenEsc: true });
    setBlurListener(onBlur);
    press(document.body);
    addInput().focus();
    escape();
    setBlurListener({ onBlur, listenClick: true, listenEsc: false });
    press(document.body);
    escape();
    expect(types()).toEqual(['keydown', 'mousedown']);
  });

  test('its detect switches beat the options', () => {
    const { setBlurListener } = show({ detectFocusMoves: false });
    setBlurListener({ onBlur, detectFocusMoves: true, detectIframes: false });
    addElement(document.body, 'iframe').focus();
    window.dispatchEvent(new FocusEvent('blur'));
    addInput().focus();
    setBlurListener(onBlur);
    addInput().focus();
    expect(onBlur.mock.calls.map(([event]) => event.target.localName)).toEqual(['input']);
  });

  test('getRootNode gets the wrapper and names the boundary', () => {
    show({}, { part: 'part' }).setBlurListener({
      onBlur,
      getRootNode: (wrapper) => byId(wrapper.props.part),
    });
    press(byId('part'));
    press(byId('menu'));
    expect(onBlur.mock.calls.map(([event]) => event.target.id)).toEqual(['menu']);
  });

  test('getRootNode need not be ready before the first event', () => {
    const later = {};
    expect(show().setBlurListener({ onBlur, getRootNode: () => later.ref.current })).toBe(true);
    later.ref = { current: byId('part') };
    press(byId('menu'));
    expect(types()).toEqual(['mousedown']);
  });

  test.each([
    [[], 'callbackOrOptions must be a function or an object'],
    [[5], 'callbackOrOptions must be a function or an object'],
    [[{}], 'onBlur must be a function'],
    [[{ onBlur: 'close' }], 'onBlur must be a function'],
    [[{ onBlur() {}, checkInOutside: true }], 'checkInOutside must be a function'],
    [[{ onBlur() {}, getRootNode: {} }], 'getRootNode must be a function'],
    [[{ onBlur() {}, listenEsc: 'top' }], "listenEsc must be a boolean or 'topmost'"],
    [[{ onBlur() {}, detectFocusMoves: 0 }], 'detectFocusMoves must be a boolean'],
    [[{ onBlur() {}, detectIframes: 'no' }], 'detectIframes must be a boolean'],
    [[() => {}, 'once'], 'once must be a boolean'],
  ])('the wrong arguments %j are named, and the earlier call stays', (args, message) => {
    const { setBlurListener } = show();
    setBlurListener(onBlur);
    expect(setBlurListener(...args)).toBe(false);
    expect(takePrinted()).toEqual([expect.stringContaining(`setBlurListener: ${message}`)]);
    press(document.body);
    expect(types()).toEqual(['mousedown']);
  });

  test.each([true, false])('debug: %s decides whether it traces', (debug) => {
    const trace = jest.spyOn(console, 'debug').mockImplementation(() => {});
    show({ debug }).setBlurListener(onBlur);
    const event = fire(document.body, 'mousedown');
    const lines = [
      ['react-onoutside:', 'listening'],
      ['react-onoutside:', 'mousedown', { isOutside: true, isBlur: true }, event],
    ];
    expect(trace.mock.calls.slice(-2)).toEqual(debug ? lines : []);
  });
});

describeApis(BLUR_APIS)('%s', (api) => {
  test.each([
    ['click', false],
    ['keydown', false],
    ['mousedown', false],
    ['click', true],
  ])(
    'a run of %s events that are cut short leaves no pile of listeners (moving focus: %p)',
    (type, movesFocus) => {
      const Subject = makeSubject(api);
      mount(
        <Subject onOutside={onBlur}>
          <input id="a" />
          <input id="b" />
        </Subject>,
      );
      byId('a').addEventListener(type, (event) => {
        event.stopImmediatePropagation();
        if (movesFocus) byId(document.activeElement.id === 'a' ? 'b' : 'a').focus();
      });
      const [added, removed] = ['addEventListener', 'removeEventListener'].map((name) =>
        jest.spyOn(EventTarget.prototype, name),
      );
      const leftAfter = (count) => {
        for (let index = 0; index < count; index++) fire(byId('a'), type);
        return added.mock.calls.length - removed.mock.calls.length;
      };
      expect(leftAfter(2)).toBe(leftAfter(20));
      escape();
      expect(types()).toEqual(['keydown']);
    },
  );
});
