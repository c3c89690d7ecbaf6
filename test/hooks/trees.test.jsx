import fc from 'fast-check';
import React from 'react';
import ReactDOM from 'react-dom';
import { APIS, TREE_APIS } from '../support/apis';
import { createRoot } from '../support/createRoot';
import { flush, press } from '../support/dom';
import { seeded } from '../support/seeds';
import { makeSubject } from '../support/subjects';
import { trackListeners } from '../support/trackListeners';

const listeners = trackListeners();
const SUBJECTS = Object.fromEntries(APIS.map((api) => [api, makeSubject(api)]));

/** A `switch` shows its children or nothing, by its own state. The last three kinds hold a nested React root. */
const KINDS = ['element', 'element', 'fragment', 'portal', 'switch', ...APIS, 'root', 'open', 'closed'];

const { tree } = fc.letrec((tie) => ({
  tree: fc.record({ kind: fc.constantFrom(...KINDS), children: tie('children') }),
  children: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    { arbitrary: fc.constant([]), weight: 1 },
    { arbitrary: fc.array(fc.option(tie('tree')), { minLength: 1, maxLength: 3 }), weight: 6 },
  ),
}));

/** The model. A node's id is its path, so "beneath" is a matter of prefixes. */
function flatten(node, hidden, id = 'n') {
  if (!node) return [];
  const children = node.kind === 'switch' && hidden.has(id) ? [] : node.children;
  return [{ id, kind: node.kind }, ...children.flatMap((child, index) => flatten(child, hidden, id + index))];
}

const hasElement = ({ kind }) => !['fragment', 'portal', 'switch', ...TREE_APIS].includes(kind);

function expectedCalls(nodes, targetId) {
  const rendersSomething = (id) => nodes.some((node) => node.id.startsWith(id) && hasElement(node));
  return nodes
    .filter(({ id, kind }) => APIS.includes(kind) && rendersSomething(id) && !targetId.startsWith(id))
    .map(({ id }) => id)
    .sort();
}

/** Renders model trees. Nested roots are rendered in a queue, as React can't do it from within a commit. */
function createWorld() {
  const world = { calls: [], elements: new Map(), switches: new Map(), hidden: new Set() };
  const queue = [];
  const track = (map, id) => (value) => void (value && map.set(id, value));

  class Portal extends React.Component {
    container = document.body.appendChild(document.createElement('div'));
    componentWillUnmount = () => this.container.remove();
    render = () => ReactDOM.createPortal(this.props.children, this.container);
  }

  class Nested extends React.Component {
    componentDidMount() {
      const { kind, id } = this.props;
      const host = world.elements.get(id);
      const parent = kind === 'root' ? host : host.attachShadow({ mode: kind });
      this.root = createRoot(parent.appendChild(document.createElement('div')));
      this.componentDidUpdate();
    }
    componentDidUpdate() {
      queue.push(() => this.root.render(<>{this.props.children}</>));
    }
    componentWillUnmount() {
      queue.push(this.root.unmount);
    }
    render = () => <div ref={track(world.elements, this.props.id)} />;
  }

  class Switch extends React.Component {
    render = () => (world.hidden.has(this.props.id) ? null : this.props.children);
  }

  function toElement(node, id = 'n') {
    if (!node) return null;
    const { kind } = node;
    const key = id + kind;
    const children = node.children.map((child, index) => toElement(child, id + index));
    const element = (
      <div key={key} ref={track(world.elements, id)}>
        {children}
      </div>
    );
    if (kind === 'element') return element;
    if (kind === 'fragment') return <React.Fragment key={key}>{children}</React.Fragment>;
    if (kind === 'portal') return <Portal key={key}>{children}</Portal>;
    if (kind === 'switch')
      return (
        <Switch key={key} id={id} ref={track(world.switches, key)}>
          {children}
        </Switch>
      );
    if (!APIS.includes(kind))
      return (
        <Nested key={key} id={id} kind={kind}>
          {children}
        </Nested>
      );
    const bare = TREE_APIS.includes(kind);
    const props = { key, bare, onOutside: () => world.calls.push(id) };
    return React.createElement(SUBJECTS[kind], props, bare ? children : element);
  }

  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  function apply(change) {
    change();
    while (queue.length) queue.shift()();
  }
  return Object.assign(world, {
    show: (node) => apply(() => root.render(toElement(node))),
    toggle(id) {
      if (!world.hidden.delete(id)) world.hidden.add(id);
      apply(() => flush(() => world.switches.get(`${id}switch`).forceUpdate()));
    },
    destroy() {
      apply(root.unmount);
      container.remove();
    },
  });
}

test('in any tree, exactly the instances that the target is outside of are called, and no listener remains', () => {
  // React adds listeners of its own, which are all named as bound functions.
  const ours = () => listeners().filter(({ listener }) => !listener.name.startsWith('bound '));
  const seen = { inside: 0, outside: 0 };
  const update = fc.oneof(tree, fc.nat());

  fc.assert(
    fc.property(tree, fc.array(update, { maxLength: 4 }), (first, updates) => {
      const atStart = ours();
      const world = createWorld();
      let current;
      try {
        for (const next of [first, ...updates]) {
          if (typeof next === 'object') world.show((current = next));
          const switches = flatten(current, world.hidden).filter(({ kind }) => kind === 'switch');
          if (typeof next === 'number' && switches.length) world.toggle(switches[next % switches.length].id);

          const nodes = flatten(current, world.hidden);
          const all = expectedCalls(nodes, '');
          for (const { id } of [{ id: '' }, ...nodes.filter(hasElement)]) {
            press(world.elements.get(id) ?? document.body, { detail: 1 });
            const expected = expectedCalls(nodes, id);
            expect({ id, calls: world.calls.splice(0).sort() }).toEqual({ id, calls: expected });
            seen.outside += expected.length;
            seen.inside += all.length - expected.length;
          }
        }
      } finally {
        world.destroy();
      }
      expect(ours()).toEqual(atStart);
    }),
    seeded(60),
  );
  expect(Math.min(seen.inside, seen.outside)).toBeGreaterThan(100);
});
