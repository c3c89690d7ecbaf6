import React from 'react';
import ReactDOM from 'react-dom';
import { APIS, TREE_APIS } from '../support/apis';
import {
  addElement,
  addFormWithFields,
  byId,
  createRef,
  describeApis,
  fire,
  has,
  mount,
  press,
  State,
  testIf,
} from '../support/dom';
import { makeSubject } from '../support/subjects';

let onOutside;
beforeEach(() => (onOutside = jest.fn()));

/** How many calls a press on each target gives. */
function callsFor(...targets) {
  return targets.map((target) => {
    onOutside.mockClear();
    press(target, { detail: 1 });
    return onOutside.mock.calls.length;
  });
}

describeApis(APIS)('%s', (api) => {
  const Subject = makeSubject(api);
  const show = (children, container) => mount(<Subject onOutside={onOutside}>{children}</Subject>, container);

  test('its element and descendants are inside; the rest is outside', () => {
    show(<b id="child">text</b>);
    expect(callsFor(byId('subject'), byId('child'), byId('child').firstChild)).toEqual([0, 0, 0]);
    expect(callsFor(byId('subject').parentNode, document.body, document.documentElement, document)).toEqual([
      1, 1, 1, 1,
    ]);
  });

  test('SVG and text can be targets on either side', () => {
    show(
      <svg>
        <circle id="circle" />
      </svg>,
    );
    const other = addElement();
    other.innerHTML = 'text<svg class="icon"><rect /></svg>';
    expect(callsFor(byId('circle'), other.firstChild, other.querySelector('rect'))).toEqual([0, 1, 1]);
  });

  test('a form whose fields are named like DOM properties is outside, unless it has the ignore class', () => {
    const Ignoring = makeSubject(api, { outsideClickIgnoreClass: 'ignored' });
    mount(<Ignoring onOutside={onOutside} />);
    const { form, fields } = addFormWithFields('host', 'control', 'nodeType', 'className', 'getAttribute');
    expect(callsFor(fields[0], form)).toEqual([1, 1]);
    form.classList.add('ignored');
    expect(callsFor(fields[0], form)).toEqual([0, 0]);
  });

  testIf(has.portals)('portals at any depth are inside; their containers are not', () => {
    const [first, second] = [addElement(), addElement()];
    show(ReactDOM.createPortal(<p id="near">{ReactDOM.createPortal(<b id="far" />, second)}</p>, first));
    expect(callsFor(byId('near'), byId('far'), first, second)).toEqual([0, 0, 1, 1]);
  });

  testIf(has.fibers)('a nested root and its portals are inside', () => {
    show(<div id="slot" />);
    const nested = mount(
      <p id="nested">{ReactDOM.createPortal(<b id="far" />, addElement())}</p>,
      byId('slot'),
    );
    expect(callsFor(byId('nested'), byId('far'), document.body)).toEqual([0, 0, 1]);
    nested.render(null);
  });

  test('foreign DOM and web components within it are inside', () => {
    show(<div id="slot" />);
    const shadow = addElement(byId('slot')).attachShadow({ mode: 'closed' });
    expect(callsFor(addElement(byId('slot')), addElement(shadow), document.body)).toEqual([0, 0, 1]);
  });

  test('a target that is removed mid-event stays on its side', () => {
    show(<div id="slot" />);
    const targets = [addElement(byId('slot')), addElement()];
    for (const target of targets) target.addEventListener('click', () => target.remove());
    const byClick = makeSubject(api, { eventTypes: 'click' });
    const second = jest.fn();
    mount(React.createElement(byClick, { onOutside: second }));
    expect(callsFor(...targets)).toEqual([0, 1]);
    expect(second).toHaveBeenCalledTimes(2);
  });

  testIf(has.fibers)('a portal that React unmounts mid-event is still inside', () => {
    const state = createRef();
    const container = addElement();
    show(
      <State ref={state} initial>
        {(isOpen) => isOpen && ReactDOM.createPortal(<b id="item" />, container)}
      </State>,
    );
    byId('item').addEventListener('mousedown', () => state.current.set(false));
    fire(byId('item'), 'mousedown');
    expect(byId('item')).toBe(null);
    expect(onOutside).not.toHaveBeenCalled();
    expect(callsFor(document.body)).toEqual([1]);
  });

  test('the ignore class counts as it was when the event began', () => {
    const Ignoring = makeSubject(api, { outsideClickIgnoreClass: ['skip', 'other'] });
    mount(<Ignoring onOutside={onOutside} />);
    const [toggle, lookalike] = [addElement(), addElement()];
    toggle.className = 'a\tskip\nb';
    lookalike.className = 'skipper no-skip';
    const child = addElement(toggle);
    child.addEventListener('mousedown', () => (toggle.className = ''));
    expect(callsFor(child, child, lookalike)).toEqual([0, 1, 1]);
  });

  test('checkInOutside has the last word', () => {
    const spared = addElement();
    const checkInOutside = (node, isOutside) => node.id === 'close' || (isOutside && node !== spared);
    const Checked = makeSubject(api, { checkInOutside });
    mount(
      <Checked onOutside={onOutside}>
        <b id="close" />
      </Checked>,
    );
    expect(callsFor(byId('close'), byId('subject'), spared, document.body)).toEqual([1, 0, 0, 1]);
  });

  test('it works in a detached container', () => {
    show(null, document.createElement('div'));
    expect(callsFor(document.body)).toEqual([1]);
  });

  test.each(['open', 'closed'])(
    'in a shadow root (%s), its root and the document each count once',
    (mode) => {
      const host = addElement();
      const shadow = host.attachShadow({ mode });
      show(null, addElement(shadow));
      const sibling = addElement(shadow);
      expect(callsFor(byId('subject', shadow), sibling, host, document.body)).toEqual([0, 1, 1, 1]);
      press(sibling, { composed: false });
      expect(onOutside).toHaveBeenCalledTimes(2);
    },
  );

  test('two in one closed shadow root both hear a press that is stopped there', () => {
    const shadow = addElement().attachShadow({ mode: 'closed' });
    const Capturing = makeSubject(api, { capture: true });
    for (const container of [addElement(shadow), addElement(shadow)]) {
      mount(<Capturing onOutside={onOutside} />, container);
    }
    const stops = addElement(shadow);
    for (const type of ['mousedown', 'pointerup', 'mouseup', 'click']) {
      stops.addEventListener(type, (event) => event.stopPropagation());
    }
    expect(callsFor(stops)).toEqual([2]);
  });

  test('in nested closed shadow roots, only its own DOM is inside', () => {
    const outer = addElement().attachShadow({ mode: 'closed' });
    const inner = addElement(outer).attachShadow({ mode: 'closed' });
    show(null, addElement(inner));
    expect(callsFor(byId('subject', inner), addElement(inner), inner.host, addElement(outer))).toEqual([
      0, 1, 1, 1,
    ]);
  });

  testIf(has.portals)('portalled into a frame, both documents count', () => {
    const frame = addElement(document.body, 'iframe').contentDocument;
    mount(ReactDOM.createPortal(<Subject onOutside={onOutside} />, frame.body));
    expect(callsFor(byId('subject', frame), frame.body, document.body)).toEqual([0, 1, 1]);
  });

  testIf(has.portals)(
    'it follows a portal container that is moved into another window after mount',
    async () => {
      const frame = addElement(document.body, 'iframe').contentDocument;
      const container = document.createElement('div');
      mount(ReactDOM.createPortal(<Subject onOutside={onOutside} />, container));
      frame.body.appendChild(container);
      await Promise.resolve();
      expect(callsFor(byId('subject', frame), frame.body)).toEqual([0, 1]);
    },
  );
});

describeApis(TREE_APIS)('%s, with no ref', (api) => {
  const Subject = makeSubject(api);

  /** Mounts a component that changes what it renders by its own state. */
  function showChanging(initial, container) {
    let state;
    const element = (
      <Subject bare onOutside={onOutside}>
        <State ref={(instance) => (state = instance)} initial={initial}>
          {(value) => value}
        </State>
      </Subject>
    );
    mount(
      container?.ownerDocument === document || !container
        ? element
        : ReactDOM.createPortal(element, container),
      container?.ownerDocument === document ? container : undefined,
    );
    return (value) => new Promise((done) => state.setState({ value }, done));
  }

  test('it adds no element', () => {
    const container = addElement();
    showChanging(<b />, container);
    expect(container.innerHTML.replace(' data-reactroot=""', '')).toBe('<b></b>');
  });

  testIf(has.fragments)('each node of a fragment is inside', () => {
    showChanging([<b key="1" id="one" />, <i key="2" id="two" />]);
    expect(callsFor(byId('one'), byId('two'), byId('one').parentNode)).toEqual([0, 0, 1]);
  });

  test('a root swapped by its own state is inside', async () => {
    const change = showChanging(<b id="old" />);
    await change(<i id="new" />);
    expect(callsFor(byId('new'), document.body)).toEqual([0, 1]);
  });

  test('it is inert while it renders nothing', async () => {
    const change = showChanging(null);
    for (let round = 0; round < 2; round++) {
      expect(callsFor(document.body)).toEqual([0]);
      await change(<b id="shown" />);
      expect(callsFor(byId('shown'), document.body)).toEqual([0, 1]);
      await change(null);
    }
  });

  test('content that appears later in a closed shadow root is inside', async () => {
    const shadow = addElement().attachShadow({ mode: 'closed' });
    await showChanging(null, addElement(shadow))(<b id="late" />);
    expect(callsFor(byId('late', shadow), addElement(shadow))).toEqual([0, 1]);
  });

  testIf(has.fibers)('content that appears later in a frame hears that frame', async () => {
    const frame = addElement(document.body, 'iframe').contentDocument;
    await showChanging(null, frame.body)(<b id="late" />);
    expect(callsFor(frame.body, byId('late', frame))).toEqual([1, 0]);
  });
});

describeApis(APIS)('%s, on a locked page whose boxes a test has mocked', (api) => {
  afterEach(() => (document.body.style.pointerEvents = ''));
  const lockBody = () => (document.body.style.pointerEvents = 'none');

  test.each([
    ['<html> is inside', 0, () => (lockBody(), document.documentElement)],
    ['the body that ignores the pointer is outside', 1, () => (lockBody(), document.body)],
    ['an inert ancestor is outside', 1, (parent) => (parent.setAttribute('inert', ''), parent)],
  ])('a press within its box on %s', (_, calls, lock) => {
    const Subject = makeSubject(api);
    mount(<Subject onOutside={onOutside} />);
    byId('subject').getBoundingClientRect = () => ({ left: 0, top: 0, right: 100, bottom: 100 });
    press(lock(byId('subject').parentNode), { clientX: 10, clientY: 10 });
    expect(onOutside).toHaveBeenCalledTimes(calls);
    press(document.documentElement, { clientX: 200, clientY: 200 });
    expect(onOutside).toHaveBeenCalledTimes(calls + 1);
  });
});
