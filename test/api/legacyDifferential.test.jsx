import { play } from '../support/realInput';
import fc from 'fast-check';
import React from 'react';
import ReactDOM from 'react-dom';
import original from 'react-onclickoutside';
import onClickOutside, { IGNORE_CLASS_NAME, setOnClickOutsideDefaults } from 'react-onoutside';
import { realPress } from '../audit/observe';
import { createRoot } from '../support/createRoot';
import { fire, flush } from '../support/dom';
import { seeded } from '../support/seeds';

// Random trees of elements, fragments, portals and wrapped components, in which a press may remove its own target.

const element = (children) =>
  fc.record({
    kind: fc.constant('element'),
    children,
    isIgnored: fc.nat(9).map((number) => number === 9),
    removes: fc.constantFrom(undefined, undefined, 'natively', 'byState'),
    /** 0 removes the element itself, and more an ancestor. */
    levelsUp: fc.constantFrom(0, 0, 1, 2),
  });

function tree(depth) {
  if (depth === 0) return element(fc.constant([]));
  const children = fc.array(tree(depth - 1), { minLength: 1, maxLength: 3 });
  const kind = fc.constantFrom('fragment', 'portal', 'wrapped');
  return fc.oneof(tree(0), element(children), { arbitrary: fc.record({ kind, children }), weight: 2 });
}

const subtrees = fc.array(tree(2), { minLength: 1, maxLength: 3 });
const programs = fc.record({
  /** A wrapped component, and what is beside it. */
  page: fc.tuple(fc.record({ kind: fc.constant('wrapped'), children: subtrees }), tree(2)),
  presses: fc.array(fc.record({ index: fc.nat(99), isReal: fc.boolean() }), { minLength: 8, maxLength: 20 }),
});

class Panel extends React.Component {
  handleClickOutside(event) {
    this.props.onOutside(`${event.type} calls ${this.props.id}`);
  }
  render() {
    return this.props.children;
  }
}

/** One node of the tree. `above` lists the parts around it, innermost first. */
class Part extends React.Component {
  state = { isRemoved: false };

  /** A wrapped component's first node stays, as the original would keep a stale one. */
  removeByState = (event) => {
    const { node, above } = this.props;
    if (node.removes !== 'byState' || event.target !== event.currentTarget) return;
    const part = [this, ...above][node.levelsUp] ?? this;
    // After real input React renders before the next listener runs. After a script's event it would wait.
    if (!part.props.holdsFirstNode) flush(() => part.setState({ isRemoved: true }));
  };

  removeNatively = (event) => {
    const { node, app } = this.props;
    if (node.removes !== 'natively' || event.target !== event.currentTarget) return;
    let removed = event.target;
    for (let level = 0; level < node.levelsUp && removed.parentNode !== document.body; level++) {
      removed = removed.parentNode;
    }
    const { parentNode, nextSibling } = removed;
    removed.remove();
    app.putBack = () => parentNode.insertBefore(removed, nextSibling);
  };

  listen = (dom) => dom?.addEventListener('mousedown', this.removeNatively);

  render() {
    const { node, id, above, holdsFirstNode, app } = this.props;
    if (this.state.isRemoved) return null;
    const passesFirstNodeOn = node.kind === 'wrapped' || (holdsFirstNode && node.kind !== 'element');
    const children = node.children.map((child, index) => (
      <Part
        key={index}
        node={child}
        id={`${id}-${index}`}
        above={[this, ...above]}
        holdsFirstNode={passesFirstNodeOn && index === 0}
        app={app}
      />
    ));
    if (node.kind === 'fragment') return <>{children}</>;
    if (node.kind === 'portal') return ReactDOM.createPortal(children, document.body);
    if (node.kind === 'wrapped')
      return (
        <app.Wrapped id={id} onOutside={app.onOutside}>
          {children}
        </app.Wrapped>
      );
    const className = node.isIgnored ? IGNORE_CLASS_NAME : undefined;
    return (
      <div id={id} className={className} ref={this.listen} onMouseDown={this.removeByState}>
        {children}
      </div>
    );
  }
}

/** Gives each press's target and handler calls. */
function run({ page, presses }, Wrapped) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const log = [];
  const app = { Wrapped, onOutside: (call) => log.at(-1).calls.push(call) };
  root.render(
    <Part node={{ kind: 'fragment', children: page }} id="part" above={[]} holdsFirstNode app={app} />,
  );
  for (const { index, isReal } of presses) {
    const targets = [...document.querySelectorAll('[id^="part"]'), document.body];
    const target = targets[index % targets.length];
    const selector = target.id ? `#${target.id}` : 'body';
    log.push({ selector, calls: [] });
    if (isReal) play(realPress(selector));
    else fire(target, 'mousedown');
    // React must find its nodes where it left them.
    app.putBack?.();
    app.putBack = undefined;
  }
  root.unmount();
  container.remove();
  return log;
}

function runOriginal(program) {
  const log = run(program, original(Panel));
  expect(takePrinted().filter((line) => !line.includes('findDOMNode is deprecated'))).toEqual([]);
  return log;
}

afterEach(() => setOnClickOutsideDefaults());

test.each([
  ['in the config', { boundary: 'legacy' }, undefined],
  ['as the default', undefined, { boundary: 'legacy' }],
])(
  "with 'legacy' %s, mouse presses call the same handlers as in react-onclickoutside",
  (_, config, defaults) => {
    setOnClickOutsideDefaults(defaults);
    let callCount = 0;
    fc.assert(
      fc.property(programs, (program) => {
        const log = run(program, onClickOutside(Panel, config));
        expect(log).toEqual(runOriginal(program));
        callCount += log.flatMap(({ calls }) => calls).length;
      }),
      seeded(100),
    );
    expect(callCount).toBeGreaterThan(100);
  },
);

test.each(['node', 'tree'])("the same programs tell '%s' from react-onclickoutside", (boundary) => {
  const asText = JSON.stringify;
  const differs = (program) =>
    asText(run(program, onClickOutside(Panel, { boundary }))) !== asText(runOriginal(program));
  expect(fc.sample(programs, seeded(100)).some(differs)).toBe(true);
});
