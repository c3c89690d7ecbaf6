import React from 'react';
import { IGNORE_CLASS_NAME } from 'react-onoutside';
import { addElement, addFormWithFields, byId, fire, State } from '../support/dom';
import { play } from '../support/realInput';
import { down, Menu, note, portal, withPortal } from './menu';
import { realPress, realTap } from './observe';

const add = (html) => Object.assign(addElement(), { innerHTML: html }).firstChild;
const on = (target, listener) => (target.addEventListener('mousedown', listener), target);
const noting = { handleClickOutside: () => note };
const state = React.createRef();
/** What one part of a scene leaves for another. */
const kept = {};
const keepProps = (props) => (kept.props = props);
const byState = (initial, render) => (
  <State ref={state} initial={initial}>
    {render}
  </State>
);

const aroundRef = ({ wrappedRef }) => (
  <div id="menu">
    <p id="part" ref={wrappedRef} />
  </div>
);

class Named extends Menu {
  setClickOutsideRef() {
    return this.props.name();
  }
}

class AroundInstance extends React.Component {
  getInstance = () => this.inner;
  render() {
    return (
      <div id="around">
        <Menu ref={(inner) => (this.inner = inner)} />
      </div>
    );
  }
}

const NEVER = new Promise(() => {});
function Suspender({ isHidden }) {
  if (isHidden) throw NEVER;
  return null;
}

function shadowRoot(mode, html = '') {
  const root = add('<div><p id="light"></p></div>').attachShadow({ mode });
  root.innerHTML = `<div></div>${html}`;
  return root;
}

function layOut(element, sizes) {
  for (const [name, value] of Object.entries(sizes)) jest.spyOn(element, name, 'get').mockReturnValue(value);
}

/** A remedy: `checkInOutside` gives the original's answer for the target that `isTarget` picks. */
const answering = (answer, isTarget, config) => ({
  config: { ...config, checkInOutside: (node, isOutside) => (isTarget(node) ? answer : isOutside) },
});
const is = (selector) => (node) => node.matches(selector);

const ignoredKey = (key, value, act) => ({
  cause: key,
  name: `${key} in the config`,
  config: { [key]: value },
  act,
  mended: { config: {} },
});

/**
 * Scenes in which the two packages differ. `Component` is wrapped with `config`, and rendered with `props` into
 * `container()`. `act` gets a function that renders it with more props. `mended` applies the line's remedy.
 */
export const DIFFERENCES = [
  {
    cause: 'portal',
    name: 'a press in a portal',
    props: { children: withPortal },
    act: () => down('#far'),
    mended: { config: { boundary: 'legacy' } },
  },
  {
    cause: 'fragment',
    name: "a press on a fragment's backdrop",
    props: {
      children: (
        <>
          <p id="panel" />
          <p id="backdrop" />
        </>
      ),
    },
    act: () => down('#backdrop'),
    mended: { config: { boundary: 'legacy' } },
  },
  ...[
    ['an arrow function', aroundRef],
    ['memo', React.memo(aroundRef)],
  ].map(([kind, Component]) => ({
    cause: 'innerInstance',
    name: `a press beside the element that ${kind} gave to wrappedRef`,
    Component,
    config: noting,
    act: () => down('#menu'),
    mended: { config: { ...noting, setClickOutsideRef: () => (wrapper) => wrapper.instanceRef } },
  })),
  {
    cause: 'innerInstance',
    name: 'a press on what another HOC renders around its getInstance()',
    Component: AroundInstance,
    act: () => down('#around'),
    mended: { config: { setClickOutsideRef: () => () => byId('menu') } },
  },
  {
    cause: 'innerInstance',
    name: 'wrappedRef beneath two wrappers',
    Component: aroundRef,
    config: noting,
    isWrappedTwice: true,
    act: () => down('#menu'),
    mended: { config: { ...noting, setClickOutsideRef: () => (wrapper) => wrapper.instanceRef } },
  },
  {
    cause: 'wrapperAsInstance',
    name: 'setClickOutsideRef that expects what got wrappedRef',
    Component: aroundRef,
    config: { ...noting, setClickOutsideRef: () => (element) => element.parentNode },
    mended: { config: { ...noting, setClickOutsideRef: () => (wrapper) => wrapper.instanceRef.parentNode } },
  },
  {
    cause: 'noHandler',
    name: 'a handler prop, with wrappedRef on an element',
    Component: aroundRef,
    props: { handleClickOutside: note },
  },
  {
    cause: 'noHandler',
    name: 'a function that hands wrappedRef to a class with the handler',
    Component: function Plain({ wrappedRef }) {
      return <Menu ref={wrappedRef} />;
    },
  },
  {
    cause: 'staleNode',
    name: 'a press on a root that was swapped by own state',
    props: { children: byState('p', (Tag) => <Tag id="menu" />) },
    act: () => (state.current.set('div'), down('#menu')),
    mended: answering(true, is('#menu')),
  },
  {
    cause: 'staleNode',
    name: 'a press outside a root that appeared by own state',
    props: { children: byState(false, (isOpen) => isOpen && <p />) },
    act: () => (state.current.set(true), down()),
    mended: answering(false, is('body')),
  },
  {
    cause: 'staleNode',
    name: 'a named node that appeared while it was disabled',
    Component: Named,
    props: {
      disableOnClickOutside: true,
      name: () => byId('menu'),
      onMount: keepProps,
      children: byState(false, (isOpen) => isOpen && <p id="menu" />),
    },
    act: () => (state.current.set(true), kept.props.enableOnClickOutside(), down()),
    mended: answering(false, is('body')),
  },
  {
    cause: 'staleNode',
    name: 'a named node that went by own state',
    Component: Named,
    props: {
      name: () => byId('menu'),
      children: byState(true, (isOpen) => <div>{isOpen && <p id="menu" />}</div>),
    },
    act: () => (state.current.set(false), down()),
    mended: {
      props: {
        name: () => byId('menu'),
        children: byState(true, (isOpen) => <p id="menu">{isOpen && 'Menu'}</p>),
      },
    },
  },
  {
    cause: 'hidden',
    name: 'a press after the root went by own state',
    props: { children: byState(true, (isOpen) => isOpen && <p />) },
    act: () => (state.current.set(false), down()),
    mended: { props: { children: byState(true, (isOpen) => <div>{isOpen && <p />}</div>) } },
  },
  ...[
    ['undefined', undefined],
    ['a ref object', { current: null }],
  ].map(([what, value]) => ({
    cause: 'missingNode',
    name: `setClickOutsideRef gives ${what}`,
    Component: Named,
    props: { name: () => value },
    mended: { props: { name: () => byId('menu') } },
  })),
  {
    cause: 'shadowRoot',
    name: 'a press inside, in a closed shadow root',
    container: () => (kept.root = shadowRoot('closed')).firstChild,
    act: () => down(byId('menu', kept.root)),
    mended: answering(true, is('#menu')),
  },
  {
    cause: 'shadowRoot',
    name: 'a press on slotted content',
    container: () => shadowRoot('open').firstChild,
    props: {
      children: (
        <div>
          <slot />
        </div>
      ),
    },
    act: () => down('#light'),
    mended: answering(true, is('#light')),
  },
  {
    cause: 'shadowRoot',
    name: 'a press that does not leave its shadow root',
    container: () => (kept.root = shadowRoot('open', '<p></p>')).firstChild,
    act: () => down(kept.root.lastChild, { composed: false }),
    mended: answering(false, is('p')),
  },
  {
    cause: 'shadowRoot',
    name: 'a press that is stopped at the host of its shadow root',
    container: () => (kept.root = shadowRoot('open', '<p></p>')).firstChild,
    act: () => (on(kept.root.host, (event) => event.stopPropagation()), down(kept.root.lastChild)),
    mended: answering(false, is('p')),
  },
  {
    cause: 'frame',
    name: 'a press in its own iframe',
    container: () => addElement(addElement(document.body, 'iframe').contentDocument.body),
    act: () => down(document.querySelector('iframe').contentDocument.body),
    mended: answering(false, (node) => node.ownerDocument !== document),
  },
  {
    cause: 'removedTarget',
    name: 'a target that removes itself',
    act: () => down(on(add('<p></p>'), (event) => event.target.remove())),
    mended: { config: { boundary: 'legacy' } },
  },
  {
    cause: 'capture',
    name: 'a target that removes itself, with capture',
    mended: { config: { boundary: 'legacy' } },
    config: { capture: true },
    act: () => down(on(add('<p></p>'), (event) => event.target.remove())),
  },
  {
    cause: 'capture',
    name: "a target that removes itself, with capture and 'legacy'",
    config: { boundary: 'legacy', capture: true },
    act: () => down(on(add('<p></p>'), (event) => event.target.remove())),
    mended: { config: { boundary: 'legacy' } },
  },
  {
    cause: 'capture',
    name: "an option that would remove itself, but the handler closes its panel first, with capture and 'legacy'",
    config: { boundary: 'legacy', capture: true },
    act(render) {
      const option = <p id="option" onMouseDown={() => render({ children: <div /> })} />;
      render({ onOutside: () => render(null), children: <div>{portal(option)}</div> });
      down('#option');
    },
    mended: { config: { boundary: 'legacy' } },
  },
  {
    cause: 'changedPage',
    name: "a press on the first node, whose handler puts another before it, with 'legacy'",
    config: { boundary: 'legacy' },
    props: { children: [<p key="menu" id="menu" />] },
    act: (render) =>
      down(on(byId('menu'), () => render({ children: [<p key="new" />, <p key="menu" id="menu" />] }))),
    mended: answering(true, is('#menu'), { boundary: 'legacy' }),
  },
  ...['', IGNORE_CLASS_NAME].map((name) => ({
    cause: 'changedPage',
    name: `a target that ${name ? 'loses' : 'gains'} the ignore class`,
    act: () =>
      down(on(add(`<p class="${name}"></p>`), ({ target }) => target.classList.toggle(IGNORE_CLASS_NAME))),
    mended: answering(!!name, is('p')),
  })),
  {
    cause: 'changedPage',
    name: 'a target that is moved outside',
    act() {
      const elsewhere = addElement();
      down(on(addElement(byId('menu')), ({ target }) => elsewhere.append(target)));
    },
    mended: answering(true, is('#menu > *')),
  },
  {
    cause: 'changedPage',
    name: 'a press whose handler makes it show something',
    props: { children: null },
    act: (render) => down(on(addElement(), () => render({ children: <p /> }))),
    mended: { props: { children: <p /> } },
  },
  {
    cause: 'shadowRoot',
    name: 'the ignore class around a slot',
    act() {
      shadowRoot('open', `<p class="${IGNORE_CLASS_NAME}"><slot></slot></p>`);
      down('#light');
    },
    mended: answering(true, is('#light')),
  },
  { cause: 'textTarget', name: 'a text node', act: () => down(add('Text')) },
  { cause: 'noLayout', name: 'excludeScrollbar in jsdom', config: { excludeScrollbar: true } },
  {
    cause: 'openingGesture',
    name: 'the press that enables it',
    props: { disableOnClickOutside: true, onMount: keepProps },
    act: () => down(on(addElement(), () => kept.props.enableOnClickOutside())),
  },
  {
    cause: 'openingGesture',
    name: 'the click of the press that mounts it',
    props: { eventTypes: 'click' },
    act(render) {
      on(add('<p id="toggle"></p>'), () => render({ key: 'new' }));
      play(realPress('#toggle'));
    },
  },
  {
    cause: 'olderEvent',
    name: 'an event that is older than the mount',
    act() {
      const event = new MouseEvent('mousedown', { bubbles: true });
      document.body.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: 0 }));
    },
  },
  {
    cause: 'pressInside',
    name: 'a drag from inside',
    props: { eventTypes: 'click' },
    act: () => play(realPress('#menu', 'body', 'body')),
  },
  {
    cause: 'passedOnClick',
    name: 'Enter in a field inside, with the submit button outside',
    props: { eventTypes: 'click' },
    act: () => (
      add('<button></button>'),
      play(['keydown #menu key=Enter', 'click button', 'keyup #menu key=Enter'])
    ),
  },
  { cause: 'oneCall', name: 'a tap', act: () => play(realTap('body')) },
  {
    cause: 'oneCall',
    name: 'a click on a label',
    props: { eventTypes: 'click' },
    act() {
      add('<label for="box"></label><input id="box">');
      play([...realPress('label'), 'click #box detail=1']);
    },
  },
  {
    cause: 'fileClick',
    name: "a script's click on a download link",
    props: { eventTypes: 'click' },
    act: () => add('<a download></a>').click(),
  },
  ...[false, true].map((atFirst) => ({
    cause: 'disableProp',
    name: `disableOnClickOutside changes from ${atFirst}`,
    props: { disableOnClickOutside: atFirst },
    act: (render) => (render({ disableOnClickOutside: !atFirst }), down()),
    mended: { act: (render) => (render({}), down()) },
  })),
  ...[React.Fragment, React.StrictMode].map((Around) => ({
    cause: 'disabledInMount',
    name: `a call of disableOnClickOutside in the mount${Around === React.StrictMode ? ', in StrictMode' : ''}`,
    Around,
    props: { onMount: (props) => props.disableOnClickOutside() },
    mended: { props: {} },
  })),
  {
    cause: 'shownAgain',
    name: 'Suspense hides and shows it after it was disabled',
    Around: ({ children }) => (
      <React.Suspense fallback={null}>
        {children}
        {byState(false, (isHidden) => (
          <Suspender isHidden={isHidden} />
        ))}
      </React.Suspense>
    ),
    props: { onMount: keepProps },
    act() {
      const hider = state.current;
      kept.props.disableOnClickOutside();
      for (const isHidden of [true, false]) hider.set(isHidden);
      down();
    },
  },
  {
    cause: 'typesProp',
    name: 'eventTypes changes',
    act: (render) => (render({ eventTypes: 'click' }), down(), document.body.click()),
    mended: { act: () => (down(), document.body.click()) },
  },
  {
    cause: 'typesProp',
    name: 'the listener that the original lost track of, as eventTypes changed',
    props: { onMount: keepProps },
    act(render) {
      render({ eventTypes: 'click' });
      kept.props.disableOnClickOutside();
      render({});
      kept.props.enableOnClickOutside();
      down();
    },
  },
  {
    cause: 'cancelProp',
    name: 'preventDefault is turned on',
    act: (render) => (render({ preventDefault: true }), fire(document.body, 'touchstart')),
    mended: { act: () => fire(document.body, 'touchstart') },
  },
  {
    cause: 'ignoreClassProp',
    name: 'null for the ignore class',
    props: { outsideClickIgnoreClass: null },
    act: () => down(add(`<p class="${IGNORE_CLASS_NAME}"></p>`)),
    mended: { props: { outsideClickIgnoreClass: '' } },
  },
  {
    cause: 'ignoreClassProp',
    name: 'an array for the ignore class',
    props: { outsideClickIgnoreClass: ['one', 'two'] },
    act: () => down(add('<p class="two"></p>')),
    mended: { props: { outsideClickIgnoreClass: 'one' } },
  },
  ...['preventDefault', 'stopPropagation'].map((effect) => ({
    cause: 'untouchedEvent',
    name: `${effect} and a press inside`,
    props: { [effect]: true },
    act: () => down('#menu'),
    mended: {
      act() {
        document.addEventListener('mousedown', (event) => event[effect](), { once: true });
        down('#menu');
      },
    },
  })),
  {
    cause: 'order',
    name: 'a listener that was added again, behind one that stops the event at once',
    act(render) {
      document.addEventListener('mousedown', (event) => event.stopImmediatePropagation(), { once: true });
      render({ disableOnClickOutside: true });
      render({});
      down();
    },
    isLate: true,
    mended: {
      act() {
        document.addEventListener('mousedown', (event) => event.stopImmediatePropagation(), { once: true });
        down();
      },
    },
  },
  ignoredKey('eventTypes', ['touchend']),
  {
    ...ignoredKey('eventTypes', 'click', () => document.body.click()),
    name: 'an event that only the config names',
  },
  {
    ...ignoredKey('eventTypes', 'click'),
    name: 'a config key, with a prop added by cloneElement',
    Around: ({ children }) => React.cloneElement(children, { id: 'added' }),
  },
  ignoredKey('outsideClickIgnoreClass', 'mine', () => down(add('<p class="mine"></p>'))),
  ignoredKey('preventDefault', true),
  ignoredKey('stopPropagation', true),
  ignoredKey('checkInOutside', () => false),
  {
    ...ignoredKey(
      'checkInOutside',
      () => true,
      () => down('#menu'),
    ),
    name: 'checkInOutside makes inside outside',
  },
  { ...ignoredKey('checkInOutside', (node) => node.missing.part), name: 'checkInOutside throws' },
  ignoredKey('capture', true, () => down(on(addElement(), (event) => event.stopPropagation()))),
  {
    ...ignoredKey('capture', true),
    name: 'capture, and a handler that stops the event',
    props: { onOutside: (event) => event.stopPropagation() },
    act: () => down(on(addElement(), note)),
  },
  ignoredKey('detectIframes', true, () => {
    addElement(document.body, 'iframe').focus();
    window.dispatchEvent(new FocusEvent('blur'));
  }),
];

/** Scenes of the same form that look risky, and in which the two packages agree. */
export const AGREEMENTS = [
  {
    name: 'plain use',
    act: () => (down('#menu'), down(), fire(document.body, 'touchstart'), down(document)),
  },
  { name: 'a real press', act: () => (play(realPress('#menu')), play(realPress('body'))) },
  { name: 'StrictMode', Around: React.StrictMode },
  { name: 'a portal that nobody presses', props: { children: withPortal } },
  {
    name: 'a component that is all portal',
    props: { children: portal(<p id="far" />) },
    act: () => (down('#far'), down()),
  },
  { name: 'the ignore class', act: () => (down(add(`<p class="${IGNORE_CLASS_NAME}"></p>`)), down()) },
  { name: 'two wrappers', isWrappedTwice: true, act: () => (down('#menu'), down()) },
  {
    name: 'an arrow function that hands wrappedRef to a class with the handler',
    Component: ({ wrappedRef }) => <Menu ref={wrappedRef} />,
    act: () => (down('#menu'), down()),
  },
  {
    name: 'wrappedRef on the root',
    Component: ({ wrappedRef }) => <p id="menu" ref={wrappedRef} />,
    config: noting,
    act: () => (down('#menu'), down()),
  },
  {
    name: 'setClickOutsideRef gives null, then a node',
    Component: Named,
    props: { name: () => null },
    act: (render) => (down(), render({ name: () => byId('menu') }), down()),
  },
  {
    name: 'an inside target that removes itself',
    act: () => (down(on(addElement(byId('menu')), ({ target }) => target.remove())), down()),
  },
  {
    name: 'a form whose fields are named like DOM properties',
    act: () => down(addFormWithFields('host', 'nodeType', 'className', 'getAttribute').fields[0]),
  },
  {
    name: 'a handler that disables it, at a tap',
    props: { onOutside: (_, props) => props.disableOnClickOutside() },
    act: () => play(realTap('body')),
  },
  {
    name: 'a handler that unmounts it',
    act: (render) => (render({ onOutside: () => render(null) }), down(), down()),
  },
  {
    name: 'capture, and a handler that unmounts it',
    config: { capture: true },
    act: (render) => (render({ onOutside: () => render(null) }), down(), down()),
  },
  {
    name: "capture and 'legacy', and a handler that unmounts the backdrop that was pressed",
    config: { boundary: 'legacy', capture: true },
    act: (render) => (render({ onOutside: () => render(null), children: withPortal }), down('#far')),
  },
  {
    name: 'the page disables it mid-event',
    props: { onMount: keepProps },
    act: () => (down(), down(on(addElement(), () => kept.props.disableOnClickOutside()))),
  },
  ...['stopPropagation', 'stopImmediatePropagation'].flatMap((stop) => [
    {
      name: `${stop} by the page, in a portal`,
      props: { children: withPortal },
      act: () => (down(on(byId('far'), (event) => event[stop]())), down()),
    },
    {
      name: `${stop} by the handler`,
      props: { onOutside: (event) => event[stop]() },
      act: () => (down(), down()),
    },
  ]),
  {
    name: 'one event that is stopped at once and dispatched again',
    props: { onOutside: (event) => event.stopImmediatePropagation() },
    act: () => byId('menu').dispatchEvent(down()),
  },
  {
    name: 'the prop changes, and the component calls the functions as well',
    props: { disableOnClickOutside: true, onMount: keepProps },
    act: (render) => (render({ disableOnClickOutside: false }), kept.props.enableOnClickOutside(), down()),
  },
  {
    name: 'the handler of a listener that now comes first disables it',
    props: {
      disableOnClickOutside: true,
      onMount: keepProps,
      onOutside: (_, props) => props.disableOnClickOutside(),
    },
    act: (render) => (render({ disableOnClickOutside: false }), kept.props.enableOnClickOutside(), down()),
  },
  { name: 'a config key that repeats the default', config: { eventTypes: ['touchstart', 'mousedown'] } },
  {
    name: 'config keys that are given as props too',
    config: { eventTypes: 'click', preventDefault: true },
    props: { eventTypes: 'click', preventDefault: true, id: 'last' },
    act: () => document.body.click(),
  },
  {
    name: 'preventDefault in the config, where the page has cancelled already',
    config: { preventDefault: true },
    act: () => down(on(addElement(), (event) => event.preventDefault())),
  },
  {
    name: 'preventDefault and a press inside that cannot be cancelled',
    props: { preventDefault: true },
    act: () => (down('#menu', { cancelable: false }), down()),
  },
  {
    name: 'a target with the ignore class moves itself into a closed shadow root',
    act() {
      const root = shadowRoot('closed');
      down(on(add(`<p class="${IGNORE_CLASS_NAME}"></p>`), ({ target }) => root.append(target)));
      down();
    },
  },
  { name: 'a press outside its open shadow root', container: () => shadowRoot('open').firstChild },
  {
    name: 'a press beside it in a closed shadow root',
    container: () => (kept.root = shadowRoot('closed', '<p></p>')).firstChild,
    act: () => down(kept.root.lastChild),
  },
  {
    name: "excludeScrollbar, and presses on the page and on the page's scrollbar",
    config: { excludeScrollbar: true },
    act() {
      layOut(document.documentElement, { clientWidth: 1000, clientHeight: 700 });
      for (const clientX of [10, 1005]) down(document.documentElement, { clientX });
    },
  },
];
