import fc from 'fast-check';
import { seeded } from '../support/seeds';
import { aliasesFor, clientFor } from '../support/versions';

/** One version of React, with its own `findDOMNode` or with the entry's. */
function loadReact(version) {
  const folders = aliasesFor(version);
  const loaded = {};
  jest.isolateModules(() => {
    jest.doMock('react', () => jest.requireActual(folders.react));
    jest.doMock('react-dom', () => jest.requireActual(folders['react-dom']));
    if (version !== 'react-18') require('react-onoutside/find-dom-node');
    loaded.React = require('react');
    loaded.ReactDOM = require('react-dom');
    loaded.createRoot = require(clientFor(version)).createRoot;
  });
  return loaded;
}

const PARENTS = ['class', 'class', 'class', 'element', 'fragment', 'portal', 'suspense', 'memo'];
const LEAVES = ['element', 'text', 'null', 'class', 'suspending'];

const { tree } = fc.letrec((tie) => ({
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
const step = fc.oneof(
  fc.record({ turn: fc.nat(2), suspends: fc.constant(false) }),
  fc.record({ suspends: fc.constant(true) }),
  fc.record({ instance: fc.nat(), shows: fc.constantFrom('children', 'nothing', 'text', 'element') }),
);

const NEVER = new Promise(() => {});
const rotate = (list, turn) => list.map((_, index) => list[(index + turn) % list.length]);

function answerOf(findDOMNode, argument) {
  try {
    const node = findDOMNode(argument);
    return node && `${node.nodeName} ${node.id}`;
  } catch {
    return 'an error';
  }
}

/** Renders the tree, takes the steps and unmounts it. Gives each answer, by step, instance and moment. */
function answersFor({ React, ReactDOM, createRoot }, model, steps) {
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

/**
 * From React 19.2, a development build may answer in `componentWillUnmount` with the node of an earlier render.
 * So this leaves out those answers for instances that have had more than one node.
 */
function withoutLateUnmounts(answers) {
  const entries = Object.entries(answers).map(([key, values]) => ({ key, values, id: key.split(' ')[1] }));
  const nodesOf = (id) =>
    new Set(
      entries
        .filter((one) => one.id === id && !one.key.includes('WillUnmount'))
        .map(({ values }) => values.at(-1)),
    );
  const hasChanged = (id) => [...nodesOf(id)].filter((node) => node !== 'an error').length > 1;
  return entries.filter(({ key, id }) => !key.includes('WillUnmount') || !hasChanged(id));
}

const react18 = loadReact('react-18');

beforeEach(() => {
  // Suspense empties the text that it hides, so each text node gets an id.
  jest.spyOn(document, 'createTextNode').mockImplementation((id) => Object.assign(new Text(id), { id }));
});

// Only React 18 may warn, and its warnings begin with that word.
const expectNoWarningOfOurs = () =>
  expect(takePrinted().filter((line) => !/^Warning: .*findDOMNode/.test(line))).toEqual([]);

describe.each([
  ['react-19.0', (answers) => answers],
  ['react-19', withoutLateUnmounts],
])("on %s, findDOMNode answers as React 18's own", (version, comparable) => {
  const react19 = loadReact(version);

  test('for instances in random trees, during lifecycles, after updates and once unmounted', () => {
    expect([react18.React.version, react19.React.version].map(parseFloat).map(Math.floor)).toEqual([18, 19]);
    const kinds = new Set();
    const property = fc.property(tree, fc.boolean(), fc.array(step), (model, suspends, later) => {
      const steps = [{ suspends }, ...later];
      const expected = answersFor(react18, model, steps);
      expect(comparable(answersFor(react19, model, steps))).toEqual(comparable(expected));
      for (const answer of Object.values(expected).flat()) kinds.add(answer?.split(' ')[0] ?? null);
    });
    fc.assert(property, seeded(150));
    expect(kinds).toEqual(new Set(['DIV', 'B', 'I', 'U', '#text', 'an', null]));
    expectNoWarningOfOurs();
  });

  test.each([
    ['null', null],
    ['undefined', undefined],
    ['an element', document.createElement('p')],
    ['an SVG element', document.createElementNS('http://www.w3.org/2000/svg', 'g')],
    ['a text node', document.createTextNode('text')],
    ['a document fragment', document.createDocumentFragment()],
    ['the document', document],
    ['the window', window],
    ['a ref object', { current: document.body }],
    ['an instance that never mounted', { render() {} }],
    ['a React element', react18.React.createElement('p')],
    ['a function', () => {}],
    ['a selector', '#menu'],
    ['an empty string', ''],
    ['zero', 0],
    ['false', false],
  ])('for %s', (_, argument) => {
    const [expected, actual] = [react18, react19].map(({ ReactDOM }) =>
      answerOf(ReactDOM.findDOMNode, argument),
    );
    expect(actual).toBe(expected);
    expectNoWarningOfOurs();
  });
});
