import { play } from '../support/realInput';
import fc from 'fast-check';
import React from 'react';
import { EVENT_KINDS } from '../../src/gestures/eventTypes';
import { APIS, BLUR_APIS, PRESS_APIS } from '../support/apis';
import { createRoot } from '../support/createRoot';
import {
  addElement,
  byId,
  describeApis,
  errorsDuring,
  escape,
  fire,
  mount,
  nextTask,
  press,
  supported,
  testIf,
} from '../support/dom';
import { seeded } from '../support/seeds';
import { makeSubject } from '../support/subjects';
import { trackListeners } from '../support/trackListeners';

const listeners = trackListeners();

let onOutside;
beforeEach(() => (onOutside = jest.fn()));

const refuse = () => {
  throw new Error('refused');
};

describeApis(APIS)('%s', (api) => {
  const Subject = makeSubject(api);
  const show = () => mount(<Subject onOutside={onOutside} />);

  function expectToWork() {
    press(byId('subject'));
    press(document.body);
    expect(onOutside).toHaveBeenCalledTimes(1);
  }

  test.each([
    ['a string', 'purchase'],
    ['an object', { type: 'click', eventPhase: 'checkout', isTrusted: true }],
    ['an event that is over', new MouseEvent('mousedown')],
  ])('works on a page whose global `event` is %s', (_, value) => {
    const original = Object.getOwnPropertyDescriptor(window, 'event');
    Object.defineProperty(window, 'event', { value, configurable: true, writable: true });
    try {
      show();
      expectToWork();
    } finally {
      Object.defineProperty(window, 'event', original);
    }
  });

  const FAILURE = 'react-onoutside: could not start, move or stop listening. refused';

  test.each([
    ['window', () => window],
    ['document', () => document],
  ])('the app stays mounted if the %s refuses listeners, and it works once that is over', (_, find) => {
    const root = mount(<Subject on={false} onOutside={onOutside} />);
    const { addEventListener } = find();
    // React adds some of its own as it renders.
    const spy = jest.spyOn(find(), 'addEventListener').mockImplementation(function (type, ...rest) {
      return type === 'error' ? addEventListener.call(this, type, ...rest) : refuse();
    });
    root.render(<Subject onOutside={onOutside} />);
    spy.mockRestore();
    expect([!!byId('subject'), new Set(takePrinted())]).toEqual([true, new Set([FAILURE])]);

    for (const on of [false, true]) root.render(<Subject on={on} onOutside={onOutside} />);
    expectToWork();
  });

  test('the app stays mounted if its listeners cannot be removed, and nothing is called', () => {
    const root = show();
    const { removeEventListener } = document;
    const spy = jest.spyOn(document, 'removeEventListener').mockImplementation((...args) => {
      removeEventListener.apply(document, args);
      refuse();
    });
    root.render(<Subject on={false} onOutside={onOutside} />);
    spy.mockRestore();
    press(document.body);
    expect([!!byId('subject'), new Set(takePrinted())]).toEqual([true, new Set([FAILURE])]);
    expect(onOutside).not.toHaveBeenCalled();
    root.render(<Subject onOutside={onOutside} />);
    expectToWork();
  });

  test('the app stays mounted if it fails to find where its nodes are', () => {
    const root = show();
    byId('subject').getRootNode = refuse;
    root.render(<Subject onOutside={() => onOutside()} />);
    expect([!!byId('subject'), new Set(takePrinted())]).toEqual([true, new Set([FAILURE])]);
    delete byId('subject').getRootNode;
    expectToWork();
  });

  test('a press on a page that is not locked asks for no computed style', () => {
    jest.spyOn(window, 'getComputedStyle').mockImplementation(refuse);
    mount(React.createElement(makeSubject(api), { onOutside }));
    press(document.body, { clientX: 10, clientY: 10 });
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  test("a stub that takes only some of the window's event types leaves those heard", () => {
    const { addEventListener } = window;
    jest.spyOn(window, 'addEventListener').mockImplementation((type, ...rest) => {
      if (!/^(pointer|mouse|click)/.test(type)) addEventListener.call(window, type, ...rest);
    });
    show();
    expectToWork();
  });

  test('scripted taps are each heard beside an instance that listens for touchstart', () => {
    mount(React.createElement(makeSubject('onClickOutside'), { onOutside() {} }));
    mount(
      React.createElement(makeSubject(api, api === 'withOnBlur' ? { eventTypes: 'click' } : {}), {
        onOutside,
      }),
    );
    for (let tap = 0; tap < 3; tap++)
      for (const type of ['touchstart', 'touchend', 'click']) fire(document.body, type);
    expect(onOutside).toHaveBeenCalledTimes(3);
  });

  test('on a locked page, nested instances measure each element once', () => {
    const nest = (depth) => depth > 0 && <Subject onOutside={onOutside}>{nest(depth - 1)}</Subject>;
    mount(nest(20));
    const measure = jest.spyOn(HTMLDivElement.prototype, 'getBoundingClientRect');
    document.body.style.pointerEvents = 'none';
    fire(document.documentElement, PRESS_APIS.includes(api) ? 'click' : 'mousedown', {
      clientX: 5,
      clientY: 5,
    });
    document.body.style.pointerEvents = '';
    expect([measure.mock.calls.length, onOutside.mock.calls.length]).toEqual([20, 20]);
  });

  test('only listeners for touches are passive', () => {
    const before = listeners();
    show();
    const passive = listeners().filter((one) => !before.includes(one) && one.options?.passive);
    expect(passive.filter(({ type }) => type !== 'touchstart')).toEqual([]);
    expect(listeners().length).toBeGreaterThan(before.length);
  });

  test("a stub that keeps the window's listeners by type holds the component's own, and sees all removed", () => {
    const root = mount(<div />);
    const byType = {};
    const changes = [];
    const note = (change) => (type) => type !== 'error' && changes.push(change);
    jest.spyOn(window, 'addEventListener').mockImplementation((type, listener) => {
      byType[type] = listener;
      note(1)(type);
    });
    jest.spyOn(window, 'removeEventListener').mockImplementation(note(-1));
    const own = () => {};
    const types = ['mousedown', 'click', 'keydown', 'blur'];
    for (const type of types) byType[type] = own;

    root.render(React.createElement(makeSubject(api, { listenEsc: 'unhandled' }), { onOutside }));
    expectToWork();
    escape();
    root.render(<div />);
    expect(types.map((type) => byType[type])).toEqual(types.map(() => own));
    expect(changes.reduce((sum, change) => sum + change, 0)).toBe(0);
  });

  test.each([{}, { eventTypes: ['click', 'touchend'] }])(
    'a spy on the window that calls through sees each listener removed, with %j',
    (options) => {
      const root = mount(<div />);
      const spies = ['addEventListener', 'removeEventListener'].map((name) => jest.spyOn(window, name));
      root.render(React.createElement(makeSubject(api, options), { onOutside }));
      press(document.body);
      root.render(<div />);
      const [added, removed] = spies.map((spy) => spy.mock.calls.map(([type]) => type).sort());
      expect(added).toContain('pointerdown');
      expect(removed).toEqual(added);
    },
  );

  test.each(['outside', 1])('a mocked listener takes the target %j for outside', (target) => {
    const root = mount(<div />);
    const byType = {};
    jest
      .spyOn(document, 'addEventListener')
      .mockImplementation((type, listener) => (byType[type] = listener));
    root.render(<Subject onOutside={onOutside} />);
    (PRESS_APIS.includes(api) ? byType.click : byType.mousedown)({ target });
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  testIf(PRESS_APIS.includes(api))(
    'a scripted touchend that starts the listening takes its click along',
    () => {
      const root = mount(<Subject on={false} onOutside={onOutside} />);
      document.body.addEventListener('touchend', () => root.render(<Subject onOutside={onOutside} />), {
        once: true,
      });
      for (const type of ['touchend', 'click']) fire(document.body, type, { detail: 1 });
      expectToWork();
    },
  );

  test('after a context menu has opened it, a press that comes with no pointerdown is heard', () => {
    const root = mount(<Subject on={false} onOutside={onOutside} />);
    const open = () => root.render(<Subject onOutside={onOutside} />);
    document.body.addEventListener('contextmenu', open, { once: true });
    play(['pointerdown body isPrimary=1', 'mousedown body detail=1', 'contextmenu body']);
    play(['mousedown body detail=1', 'pointerup body', 'mouseup body detail=1', 'click body detail=1']);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

describeApis([...PRESS_APIS, 'onClickOutside'])('a tap, under %s,', (api) => {
  const options = PRESS_APIS.includes(api) ? {} : { eventTypes: ['touchstart', 'click'] };
  const tap = (id) =>
    play([
      `pointerdown #${id} pointerType=touch isPrimary=1`,
      ...['touchstart', 'pointerup', 'touchend'].map((type) => `${type} #${id}`),
    ]);

  beforeEach(() => {
    jest.useFakeTimers();
    mount(React.createElement(makeSubject(api, options), { onOutside }));
    addElement().id = 'away';
  });

  test('calls once if the page stops its click at the window', () => {
    window.addEventListener('click', (event) => event.stopPropagation(), { capture: true, once: true });
    tap('away');
    play(['mousedown #away detail=1', 'mouseup #away detail=1', 'click #away detail=1']);
    jest.advanceTimersByTime(500);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  test.each([
    ['away', 'what was tapped', 1, () => byId('away')],
    ['subject', 'what was tapped', 0, () => byId('subject')],
    ['subject', 'an element around it', 0, () => byId('subject').parentNode],
    ['subject', 'another element', 1, () => byId('away')],
    ['subject', 'the body', 1, () => document.body],
    ['subject', 'the document', 1, () => document],
  ])('on #%s, with a click on %s that is scripted at its touchend, gives %i', (id, _, calls, getTarget) => {
    byId(id).addEventListener('touchend', () => fire(getTarget(), 'click', { detail: 1 }));
    tap(id);
    jest.advanceTimersByTime(500);
    expect(onOutside).toHaveBeenCalledTimes(calls);
    byId('away').click();
    expect(onOutside).toHaveBeenCalledTimes(calls + 1);
  });

  test('that is scripted, calls after a whole press', () => {
    press(byId('away'));
    onOutside.mockClear();
    for (const type of ['touchend', 'click']) fire(byId('away'), type);
    expect(onOutside).toHaveBeenCalledTimes(1);
  });
});

test('no events on any targets make it throw, or go deaf', async () => {
  const TARGETS = {
    window: () => window,
    document: () => document,
    html: () => document.documentElement,
    body: () => document.body,
    inside: () => byId('field'),
    text: () => byId('svg').previousSibling,
    comment: () => byId('svg').nextSibling,
    svg: () => byId('svg').firstChild,
    form: () => byId('form'),
    label: () => byId('label'),
    away: () => byId('away'),
    detached: () => document.createElement('input'),
    shadowRoot: () => byId('host').shadowRoot,
    inShadow: () => byId('host').shadowRoot.firstChild,
    frame: () => byId('frame'),
    frameWindow: () => byId('frame').contentWindow,
    frameDocument: () => byId('frame').contentDocument,
    frameBody: () => byId('frame').contentDocument.body,
  };
  addElement().innerHTML = `text<svg id="svg"><rect /></svg><!-- comment --><form id="form"></form>
    <label id="label" for="away"></label><input id="away"><p id="host"></p><iframe id="frame"></iframe>`;
  byId('host').attachShadow({ mode: 'open' }).innerHTML = '<input>';
  const types = [...Object.keys(EVENT_KINDS), 'focus', 'blur', 'focusin', 'focusout'];
  const steps = fc.record({
    type: fc.constantFrom(...types, 'focus()', 'blur()'),
    target: fc.constantFrom(...Object.keys(TARGETS)),
    init: fc.record({
      bubbles: fc.boolean(),
      key: fc.constantFrom('Tab', 'Escape', 'Enter', ' ', 'a'),
      detail: fc.nat(1),
      clientX: fc.nat(1),
    }),
    // The next step then runs in a listener of this one.
    nests: fc.boolean(),
  });

  function run([step, ...rest]) {
    if (!step) return;
    const { type, init, nests } = step;
    const target = TARGETS[step.target]();
    let hasRunRest = false;
    const runRest = () => hasRunRest || ((hasRunRest = true), run(rest));
    if (nests) target.addEventListener(type, runRest, { once: true });
    if (type.endsWith('()')) target.nodeType === 1 && target[type.slice(0, -2)]();
    else fire(target, type, init);
    runRest();
  }

  const options = {
    listenEsc: 'unhandled',
    detectIframes: true,
    checkInOutside: (node, isOutside) => node.nodeType && isOutside,
  };
  const subjects = supported(APIS).map((api) => [api, makeSubject(api, options)]);
  await fc.assert(
    fc.asyncProperty(fc.array(steps, { minLength: 5, maxLength: 25 }), async (program) => {
      const heard = [];
      const root = createRoot(addElement());
      const nest = (inner, [api, Subject]) => <Subject onOutside={() => heard.push(api)}>{inner}</Subject>;
      root.render(subjects.reduce(nest, <input id="field" />));
      const errors = errorsDuring(() => run(program));
      await nextTask();
      heard.length = 0;
      press(document.body);
      root.unmount();
      expect([errors, heard.sort()]).toEqual([[], supported(APIS).sort()]);
    }),
    seeded(60),
  );
});

describeApis(BLUR_APIS)('%s, when a key hides the focused child and a script moves focus outside,', (api) => {
  async function hideAndMove(hide, children) {
    const Subject = makeSubject(api);
    mount(
      <Subject onOutside={onOutside}>
        <details id="step" open>
          <button id="next" />
        </details>
        {children}
      </Subject>,
    );
    byId('next').focus();
    play(['keydown #next key=Enter', 'keyup #next key=Enter']);
    hide();
    addElement(document.body, 'input').focus();
    await Promise.resolve();
  }
  const set = (id, name, value) => () => byId(id).setAttribute(name, value ?? '');
  const style = (step, next) => () => {
    byId('step').setAttribute('style', step);
    byId('next').setAttribute('style', next ?? '');
  };

  test.each([
    ['is silent for a hidden step', 0, set('step', 'hidden')],
    ['is silent for an inert step', 0, set('step', 'inert')],
    ['is silent for a closed details', 0, () => byId('step').removeAttribute('open')],
    ['is silent for a collapsed step', 0, style('visibility: collapse')],
    ...['block', 'inline-flex', 'grid', 'flow-root', 'list-item', 'table-cell'].map((display) => [
      `is silent for a step with display: ${display}, whose content is hidden`,
      0,
      style(`content-visibility: hidden; display: ${display}`),
    ]),
    ['calls for a visible child of an invisible step', 1, style('visibility: hidden', 'visibility: visible')],
    ...['inline', 'contents', 'table-row'].map((display) => [
      `calls for a step with display: ${display}, which shows its content`,
      1,
      style(`content-visibility: hidden; display: ${display}`),
    ]),
    ['calls if all its content is hidden', 1, set('subject', 'style', 'content-visibility: hidden')],
    ['calls if all of it is hidden', 1, set('subject', 'hidden')],
    ['calls if it is inert from outside', 1, () => byId('subject').parentNode.setAttribute('inert', '')],
    ['calls for a transparent step', 1, style('opacity: 0')],
  ])('%s', async (_, calls, hide) => {
    await hideAndMove(hide);
    expect(onOutside).toHaveBeenCalledTimes(calls);
    if (calls) return;
    escape();
    expect(onOutside).toHaveBeenCalledTimes(1);
  });

  test('does not read the style of what is beneath a hidden element', async () => {
    const styles = jest.spyOn(window, 'getComputedStyle');
    await hideAndMove(set('subject', 'hidden'), <p id="beneath" />);
    const asked = styles.mock.calls.map(([element]) => element.id);
    expect([asked.includes('subject'), asked.includes('beneath')]).toEqual([true, false]);
  });
});
