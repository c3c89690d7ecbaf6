import fc from 'fast-check';

const PARENTS = ['class', 'class', 'class', 'element', 'fragment', 'portal', 'suspense', 'memo'];
const LEAVES = ['element', 'text', 'null', 'class', 'suspending'];

export const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    { weight: 1, arbitrary: fc.record({ kind: fc.constantFrom(...LEAVES) }) },
    { weight: 5, arbitrary: fc.record({ kind: fc.constantFrom(...PARENTS), children: tie('children') }) },
  ),
  children: fc.array(tie('tree'), { minLength: 1, maxLength: 3 }),
}));

/**
 * A step reorders all keyed children, suspends or resumes, or changes one instance by its own state. Nothing is
 * reordered while suspended: both Reacts then give null for some hidden instances, but not for the same ones.
 */
export const step = fc.oneof(
  fc.record({ turn: fc.nat(2), suspends: fc.constant(false) }),
  fc.record({ suspends: fc.constant(true) }),
  fc.record({ instance: fc.nat(), shows: fc.constantFrom('children', 'nothing', 'text', 'element') }),
);

const NEVER = new Promise(() => {});
const rotate = (list, turn) => list.map((_, index) => list[(index + turn) % list.length]);

export function answerOf(findDOMNode, argument) {
  try {
    const node = findDOMNode(argument);
    return node && `${node.nodeName} ${node.id}`;
  } catch {
    return 'an error';
  }
}

/** Renders the tree, takes the steps and unmounts it. Gives each answer, by step, instance and moment. */
export function answersFor({ React, ReactDOM, createRoot }, model, steps) {
  const h = React.createElement;
  const answers = {};
  const instances = [];
  const portals = document.createElement('div');
  let stepNumber = 0;
  const find = (instance) => answerOf(ReactDOM.findDOMNode, instance);
  const ask = (instance, moment, ...earlier) =>
    (answers[`${stepNumber} ${instance.props.id} ${moment}`] = [...earlier, find(instance)]);

  class Asking extends React.Component {
    state = { shows: 'children' };
    componentDidMount() {
      this.isShown = true;
      if (!instances.includes(this)) instances.push(this);
      ask(this, 'render, componentDidMount', this.inRender);
    }
    getSnapshotBeforeUpdate = () => find(this);
    componentDidUpdate(props, state, snapshot) {
      ask(this, 'render, getSnapshotBeforeUpdate, componentDidUpdate', this.inRender, snapshot);
    }
    componentWillUnmount() {
      // React 18 may call this once more for an instance that Suspense has hidden.
      if (this.isShown) ask(this, 'componentWillUnmount');
      this.isShown = false;
    }
    render() {
      const { id, children } = this.props;
      // Counts only if this render is committed: React 18 also renders the siblings of what suspends.
      this.inRender = find(this);
      return { children, nothing: null, text: id, element: h('b', { id }) }[this.state.shows];
    }
  }
  const Memo = React.memo(
    ({ children }) => children,
    () => true,
  );
  function Suspending({ id, suspends }) {
    if (suspends) throw NEVER;
    return h('u', { id });
  }

  function toElement({ kind, children: models = [] }, page, id = 'n') {
    const children = rotate(
      models.map((child, index) => toElement(child, page, id + index)),
      page.turn,
    );
    const types = { class: Asking, element: 'div', memo: Memo };
    if (kind in types) return h(types[kind], { key: id, id }, children);
    if (kind === 'suspending') return h(Suspending, { key: id, id, suspends: page.suspends });
    if (kind === 'suspense') return h(React.Suspense, { key: id, fallback: h('i', { id }) }, children);
    if (kind === 'portal') return ReactDOM.createPortal(children, portals, id);
    return h(React.Fragment, { key: id }, { fragment: children, text: id, null: null }[kind]);
  }

  const root = createRoot(document.createElement('div'));
  const page = { turn: 0 };
  function take({ instance, shows, ...change }) {
    if (shows) return instances[instance % instances.length].setState({ shows });
    const content = toElement(model, Object.assign(page, change));
    root.render(h(Asking, { id: 'top' }, h(React.Suspense, { fallback: 'wait' }, content)));
  }
  for (const change of [...steps.map((one) => () => take(one)), () => root.render(null)]) {
    stepNumber++;
    ReactDOM.flushSync(change);
    instances.forEach((instance, index) => ask(instance, `afterwards, as instance ${index}`));
  }
  root.unmount();
  return answers;
}
