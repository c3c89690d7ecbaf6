import React from 'react';
import ReactDOM from 'react-dom';
import { createRoot } from '../support/createRoot';
import { byId, fire, flush } from '../support/dom';
import { play } from '../support/realInput';
import { effectsDuring, realPress, realTap } from './observe';
import { takeLines } from './packages';
import { SLOTS } from './programs';

const portal = (child) => ReactDOM.createPortal(child, document.body);

const SHAPES = {
  element: (root) => root('div'),
  fragment: (root, extra) => (
    <>
      {root('div')}
      {extra}
    </>
  ),
  portal: (root, extra) => root('div', portal(extra)),
  onlyPortal: (root) => portal(root('div')),
  swaps: (root, _, isFlipped) => root(isFlipped ? 'section' : 'div'),
  hides: (root, _, isFlipped) => (isFlipped ? null : root('div')),
};

/** It changes by its own state, with no render of the wrapper. */
class Box extends React.Component {
  state = { isFlipped: false };
  componentDidMount() {
    this.props.onMount(this);
    this.props[this.props.spec.inMount]?.();
  }
  componentWillUnmount() {
    this.props.onUnmount();
  }
  flip() {
    flush(() => this.setState({ isFlipped: !this.state.isFlipped }));
  }
  render() {
    const { n, spec, children } = this.props;
    const root = (Tag, more) => (
      <Tag id={`root${n}`}>
        <p id={`part${n}`} />
        {children}
        {more}
      </Tag>
    );
    return SHAPES[spec.shape](root, <p id={`extra${n}`} />, this.state.isFlipped);
  }
}

function namerOf({ names }, n, boxes) {
  const missing = names === 'partOrUndefined' ? undefined : null;
  return () => (names !== 'part' && !boxes[n]?.state.isFlipped ? missing : byId(`part${n}`));
}

function wrap(onClickOutside, spec, n, { boxes, handle }) {
  const config = { ...spec.config };
  if (spec.hasHandlerInConfig) config.handleClickOutside = () => (event) => handle(n, event);
  class Menu extends Box {}
  if (spec.names && spec.namesInConfig) config.setClickOutsideRef = () => namerOf(spec, n, boxes);
  else if (spec.names) Menu.prototype.setClickOutsideRef = namerOf(spec, n, boxes);

  // The original needs `wrappedRef` to hold something at each render, so that element is always there.
  const arrow = ({ wrappedRef, ...props }) => (
    <div>
      <Menu {...props} />
      <p id={`extra${n}`} ref={wrappedRef} />
    </div>
  );
  const kinds = {
    class: () => Menu,
    function: () =>
      function Plain(props) {
        return <Menu {...props} />;
      },
    arrow: () => arrow,
    memo: () => React.memo(arrow),
    arrowOfClass:
      () =>
      ({ wrappedRef, ...props }) => <Menu {...props} ref={wrappedRef} />,
    twice: () => onClickOutside(Menu, { handleClickOutside: () => (event) => handle(n, event, 'inner') }),
  };
  return onClickOutside(kinds[spec.kind](), config);
}

/** Elements outside all instances, whose own listeners do things. */
function addPage(app) {
  const page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = `<p id="page"></p><p class="ignore-react-onclickoutside"><b id="ignored"></b></p>
    <p id="custom" class="custom"></p><svg><rect id="svg"/></svg><a id="download" download></a><p id="text">Text</p>`;
  const actions = {
    stops: (event) => event.stopPropagation(),
    stopsAtOnce: (event) => event.stopImmediatePropagation(),
    cancels: (event) => event.preventDefault(),
    leaves: (event) => event.target.remove(),
    gainsClass: (event) => event.target.classList.toggle('ignore-react-onclickoutside'),
    toggles0: () => app.toggleMount({ slot: 0 }),
    enables1: () => app.call({ slot: 1, name: 'enableOnClickOutside' }),
    flips2: () => app.flip({ slot: 2 }),
  };
  for (const [id, action] of Object.entries(actions)) {
    page
      .appendChild(Object.assign(document.createElement('p'), { id }))
      .addEventListener('mousedown', action);
  }
  return page;
}

/** A real gesture ends early if its target has left the page. */
function playWhilePossible(lines) {
  for (const line of lines) if (document.querySelector(line.split(' ')[1])) play([line]);
}

function createApp(onClickOutside, { instances, isStrict }, root) {
  const boxes = [];
  const isMounted = [true, true, true];
  const props = instances.map((spec) => spec.props);
  const hasChangedTypes = [];

  function handle(n, event, source = '') {
    app.calls.push(`${event.type} calls ${source}${n}`);
    const { inHandler } = instances[n];
    if (inHandler === 'unmount') app.toggleMount({ slot: n });
    else if (inHandler === 'disable') app.call({ slot: n, name: 'disableOnClickOutside' });
    else if (inHandler) (app[inHandler] ?? (() => event[inHandler]()))({ slot: n });
  }
  const Components = SLOTS.map((n) => wrap(onClickOutside, instances[n], n, { boxes, handle }));
  function box(n, children) {
    const onMount = (instance) => (boxes[n] = instance);
    function onUnmount() {
      boxes[n] = undefined;
      app.hasUnmountedAfterTypesChanged ||= hasChangedTypes[n];
    }
    const handleClickOutside = (event) => handle(n, event);
    const given = { ...props[n], handleClickOutside, n, spec: instances[n], onMount, onUnmount };
    return isMounted[n] && React.createElement(Components[n], given, children);
  }
  const Mode = isStrict ? React.StrictMode : React.Fragment;

  const app = {
    calls: [],
    /** The original then keeps listeners for good, which docs/audit.md lists as beyond the audit. */
    hasUnmountedAfterTypesChanged: false,
    render: () =>
      root.render(
        <Mode>
          {box(0, box(1))}
          {box(2)}
        </Mode>,
      ),
    toggleMount({ slot }) {
      isMounted[slot] = !isMounted[slot];
      app.render();
    },
    setProps({ slot, props: changed }) {
      hasChangedTypes[slot] ||= 'eventTypes' in changed;
      props[slot] = { ...props[slot], ...changed };
      app.render();
    },
    flip: ({ slot }) => boxes[slot]?.flip(),
    call: ({ slot, name }) => boxes[slot]?.props[name](),
    script: ({ target, type }) =>
      byId(target) && fire(target === 'text' ? byId(target).firstChild : byId(target), type),
    press: ({ target, to }) =>
      playWhilePossible(to ? realPress(`#${target}`, `#${to}`, 'body') : realPress(`#${target}`)),
    tap: ({ target }) => playWhilePossible(realTap(`#${target}`)),
  };
  return app;
}

/** For each step, its calls, cancels and stops, and the lines that had been printed when it returned or soon after. */
export async function runProgram(onClickOutside, program) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const app = createApp(onClickOutside, program, root);
  const page = addPage(app);
  const log = [];
  app.render();
  for (const step of program.steps) {
    const effects = effectsDuring(() => app[step.action](step));
    const lines = takeLines();
    await Promise.resolve();
    const lateLines = takeLines();
    if (app.hasUnmountedAfterTypesChanged) break;
    log.push({ outcome: [...app.calls.splice(0).sort(), ...effects], lines, lateLines });
  }
  root.unmount();
  container.remove();
  page.remove();
  return log;
}
