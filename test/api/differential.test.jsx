import fc from 'fast-check';
import React from 'react';
import originalWithOnBlur from 'react-onblur';
import originalOnClickOutside from 'react-onclickoutside';
import onClickOutside, { IGNORE_CLASS_NAME, withOnBlur } from 'react-onoutside';
import { createRoot } from '../support/createRoot';
import { addElement, byId, fire } from '../support/dom';
import { seeded } from '../support/seeds';

// The programs keep to what the originals get right: one root element, no portals, settings fixed at mount.
// The manual lists the rest, and the behaviour tests pin it. legacyDifferential.test.jsx has portals and fragments.

const SLOTS = [0, 1, 2];
const slot = fc.constantFrom(...SLOTS);
const optional = (fields) => fc.record(fields, { requiredKeys: [] });
const eachSlot = (arbitrary) => fc.tuple(...SLOTS.map(() => arbitrary));
const step = (action, fields) => fc.record({ action: fc.constant(action), ...fields });
const target = fc.constantFrom(
  'page',
  'ignored',
  'custom',
  'svg',
  'stops',
  ...SLOTS.flatMap((n) => [`root${n}`, `part${n}`]),
);

function programs(events, calls) {
  const steps = [
    { arbitrary: step('event', { target, event: events }), weight: 8 },
    { arbitrary: step('toggleMount', { slot }), weight: 1 },
    { arbitrary: step('render', {}), weight: 1 },
    { arbitrary: step('call', { slot, call: calls }), weight: 3 },
  ];
  return fc.array(fc.oneof(...steps), { minLength: 10, maxLength: 50, size: 'max' });
}

class Box extends React.Component {
  handleClickOutside() {
    this.props.report('method');
  }
  render() {
    const { slot: n, children } = this.props;
    this.props.expose(this);
    return (
      <div id={`root${n}`}>
        <p id={`part${n}`} />
        {children}
      </div>
    );
  }
}

class NamedBox extends Box {
  setClickOutsideRef() {
    return byId(`part${this.props.slot}`);
  }
}

const stop = (node) => node?.addEventListener('mousedown', (event) => event.stopPropagation());

/** Runs a program on three instances, the second within the first. Gives each event's handler calls. */
function run(program, { Components, propsOf = () => {}, call, beforeEvent = () => {} }) {
  const container = addElement();
  const root = createRoot(container);
  const isMounted = [true, true, true];
  const boxes = [];
  const log = [];
  let renders = 0;

  function render() {
    const version = ++renders;
    const box = (n, children) => {
      const report = (source) => log.at(-1).push(`${n} ${source} ${version}`);
      const props = { slot: n, report, expose: (instance) => (boxes[n] = instance), ...propsOf(n, report) };
      return isMounted[n] && React.createElement(Components[n], props, children);
    };
    root.render(
      <div id="page">
        {box(0, box(1))}
        {box(2)}
        <p className={IGNORE_CLASS_NAME}>
          <b id="ignored" />
        </p>
        <p id="custom" className="custom" />
        <p id="stops" ref={stop} />
        <svg>
          <rect id="svg" />
        </svg>
      </div>,
    );
  }

  render();
  for (const { action, slot: n, ...rest } of program) {
    if (action === 'toggleMount') isMounted[n] = !isMounted[n];
    if (action === 'toggleMount' || action === 'render') render();
    if (action === 'call' && byId(`root${n}`)) call(boxes[n].props, rest.call, n);
    if (action === 'event' && byId(rest.target)) {
      log.push([]);
      beforeEvent(rest.event.type);
      fire(byId(rest.target), rest.event.type, rest.event);
    }
  }
  root.unmount();
  container.remove();
  return log;
}

/** Checks the property, and that its programs did make handlers run. */
function compare(property) {
  let calls = 0;
  fc.assert(
    property((ours, original) => {
      expect(ours).toEqual(original);
      calls += ours.flat().length;
    }),
    seeded(300),
  );
  expect(calls).toBeGreaterThan(300);
  expect(takePrinted().filter((line) => !line.includes('findDOMNode is deprecated'))).toEqual([]);
}

test('onClickOutside calls the same handlers as react-onclickoutside, in the same order', () => {
  const types = [
    'mousedown',
    'touchstart',
    'pointerdown',
    'mouseup',
    'touchend',
    'click',
    'keyup',
    'focusin',
  ];
  const type = fc.constantFrom(...types);
  const instance = fc.record({
    source: fc.constantFrom('method', 'prop', 'config'),
    isNamed: fc.boolean(),
    props: optional({
      eventTypes: fc.oneof(type, fc.array(type, { maxLength: 4 })),
      outsideClickIgnoreClass: fc.constantFrom('custom', ''),
      disableOnClickOutside: fc.boolean(),
      preventDefault: fc.boolean(),
      stopPropagation: fc.boolean(),
    }),
  });
  const program = programs(
    fc.record({ type, detail: fc.nat(1) }),
    fc.constantFrom('enableOnClickOutside', 'disableOnClickOutside'),
  );

  compare((check) =>
    fc.property(eachSlot(instance), program, (instances, steps) => {
      const config = { handleClickOutside: (box) => () => box.props.report('config') };
      const runWith = (wrap) =>
        run(steps, {
          Components: instances.map(({ isNamed, source }) =>
            wrap(isNamed ? NamedBox : Box, source === 'config' ? config : undefined),
          ),
          propsOf: (n, report) => ({
            ...instances[n].props,
            handleClickOutside: instances[n].source === 'method' ? undefined : () => report('prop'),
          }),
          call: (props, name) => props[name](),
        });
      check(runWith(onClickOutside), runWith(originalOnClickOutside));
    }),
  );
});

test('withOnBlur calls the same handlers as react-onblur', () => {
  const flag = fc.boolean();
  const options = optional({
    listenClick: flag,
    ifClick: flag,
    ifKeyUpDown: flag,
    listenTab: flag,
    autoUnset: flag,
  });
  const listener = fc.record({
    isObject: flag,
    second: fc.option(flag, { nil: undefined }),
    fields: optional({ once: flag, listenClick: flag, listenTab: flag, listenEsc: flag }),
    isNamed: flag,
    isChecked: flag,
  });
  const events = fc.oneof(
    fc.record({ type: fc.constantFrom('mousedown', 'mousedown', 'click', 'touchstart') }),
    fc.record({
      type: fc.constantFrom('keydown', 'keyup'),
      key: fc.constantFrom('Tab', 'Escape', 'Shift', 'a'),
    }),
  );

  compare((check) =>
    fc.property(eachSlot(options), programs(events, fc.option(listener)), (allOptions, steps) => {
      function runWith(wrap, isOriginal) {
        const wrappers = [];
        const log = run(steps, {
          Components: allOptions.map((one) => wrap(one)(Box)),
          propsOf: (n) => ({ ref: (wrapper) => (wrappers[n] = wrapper) }),
          call(props, given, n) {
            if (!given) return props.unsetBlurListener();
            const onBlur = () => props.report('onBlur');
            const object = {
              // Named difference: the original's object form forgets autoUnset.
              once: isOriginal ? allOptions[n].autoUnset : undefined,
              ...given.fields,
              onBlur,
              getRootNode: given.isNamed ? () => byId(`part${n}`) : undefined,
              checkInOutside: given.isChecked
                ? (node, isOutside) => isOutside !== (node.id === 'custom')
                : undefined,
            };
            props.setBlurListener(given.isObject ? object : onBlur, given.second);
          },
          beforeEvent(type) {
            // Named difference: the original ignores a second press on the same element.
            const hearsPresses = (wrapper) =>
              isOriginal && type === 'mousedown' && wrapper?.listeners.listenClick;
            for (const wrapper of wrappers.filter(hearsPresses)) wrapper.checkedElement = null;
          },
        });
        // Named differences: the original can call twice for one Escape, and orders instances by each switch.
        return log.map((calls) => (isOriginal ? [...new Set(calls)] : calls).sort());
      }
      check(runWith(withOnBlur, false), runWith(originalWithOnBlur, true));
    }),
  );
});
