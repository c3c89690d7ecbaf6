import fc from 'fast-check';
import { seeded } from '../support/seeds';
import { aliasesFor, clientFor } from '../support/versions';
import { answerOf, answersFor, step, tree } from './findDomNodeAnswers';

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
