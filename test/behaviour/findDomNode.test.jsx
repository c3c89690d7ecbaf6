import React from 'react';
import ReactDOM from 'react-dom';
import { flush, has, mount, State, testIf } from '../support/dom';

const INTERNALS = '__DOM_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE';
const ENTRY = '../../src/find-dom-node';

const before = { ...ReactDOM };
const isMissing = !before.findDOMNode;
const { findDOMNode } = require(ENTRY);
const isAudited = globalThis.REACT_ONOUTSIDE_AUDIT;

beforeEach(() => void (globalThis.REACT_ONOUTSIDE_AUDIT = false));
afterEach(() => void (globalThis.REACT_ONOUTSIDE_AUDIT = isAudited));

function instanceOf(element) {
  let instance;
  const root = mount(React.cloneElement(element, { ref: (current) => void (instance ??= current) }));
  return [instance, root];
}
const showing = (render, initial) => instanceOf(<State initial={initial}>{render}</State>);

/** The entry in a fresh registry, where nothing has loaded `react-dom/client`. */
function loadAlone(prepare = () => {}) {
  let entry;
  jest.isolateModules(() => {
    prepare(require('react-dom'));
    entry = require(ENTRY);
  });
  return entry;
}

test('react-dom has the function that the entry exports, and nothing else of it changes', () => {
  expect(isMissing).toBe(!has.preact && parseInt(React.version, 10) >= 19);
  expect(findDOMNode).toBeInstanceOf(Function);
  expect(ReactDOM.findDOMNode).toBe(findDOMNode);
  expect({ ...ReactDOM }).toEqual({ findDOMNode, ...before });
});

const test19 = testIf(isMissing);

test19("an app's own shim, or another copy of the entry, is left in place", () => {
  const shim = () => null;
  let reactDom;
  const entry = loadAlone((fresh) => {
    reactDom = fresh;
    reactDom.findDOMNode = shim;
  });
  expect([reactDom.findDOMNode, entry.findDOMNode]).toEqual([shim, shim]);
});

describe('on React 19', () => {
  test19('an instance gives its current first node, through every update', () => {
    const views = [<p id="a" />, <b id="b" />, null, 'text', [null, <i key="c" id="c" />, <u key="d" />]];
    const [instance] = showing((index) => views[index], 0);
    const found = [0, 1, 2, 3, 4, 0].map((index) => {
      instance.set(index);
      const node = findDOMNode(instance);
      return node && (node.id ?? node.data);
    });
    expect(found).toEqual(['a', 'b', null, 'text', 'c', 'a']);
  });

  test19('an instance that renders only a portal gives the node in it', () => {
    const [instance] = showing(() => ReactDOM.createPortal(<p id="far" />, document.body));
    expect(findDOMNode(instance)).toBe(document.getElementById('far'));
  });

  test19('it works in each lifecycle method that has a DOM, and StrictMode prints nothing', () => {
    const found = [];
    class Probe extends React.Component {
      componentDidMount = () => found.push(findDOMNode(this).tagName);
      componentDidUpdate = this.componentDidMount;
      componentWillUnmount = this.componentDidMount;
      render = () => React.createElement(this.props.tag);
    }
    const strictly = (child) => <React.StrictMode>{child}</React.StrictMode>;
    const root = mount(strictly(<Probe tag="p" />));
    flush(() => root.render(strictly(<Probe tag="b" />)));
    flush(() => root.render(strictly(null)));
    expect(found).toEqual(['P', 'P', 'P', 'B', 'B']);
  });

  test19('an element gives itself, also one of SVG or of another document, and nothing gives null', () => {
    const elements = [
      document.body,
      document.createElementNS('http://www.w3.org/2000/svg', 'g'),
      document.implementation.createHTMLDocument().body,
    ];
    for (const element of elements) expect(findDOMNode(element)).toBe(element);
    expect([findDOMNode(null), findDOMNode(undefined)]).toEqual([null, null]);
  });

  test19.each([
    ['a ref object', { current: null }],
    ['a React element', <p />],
    ['a text node', document.createTextNode('text')],
    ['the document', document],
    ['a selector', '#menu'],
    ['zero', 0],
    ['false', false],
  ])('%s throws', (_, value) => {
    globalThis.REACT_ONOUTSIDE_AUDIT = true;
    expect(() => findDOMNode(value)).toThrow('Argument appears to not be a ReactComponent');
  });

  test19('an instance that is not mounted throws', () => {
    const [instance, root] = showing(() => <p />);
    root.render(null);
    for (const one of [instance, new State({})])
      expect(() => findDOMNode(one)).toThrow('unmounted component');
  });

  test19('without react-dom/client, an instance throws an error that says so', () => {
    const alone = loadAlone().findDOMNode;
    expect(() => alone(new State({}))).toThrow(/react-dom\/client has not loaded.*react-test-renderer/);
    expect([alone(null), alone(document.body)]).toEqual([null, document.body]);
  });

  test19.each([
    ['the function', (reactDom) => delete reactDom[INTERNALS].findDOMNode],
    ['the internals', (reactDom) => delete reactDom[INTERNALS]],
  ])('on a later React without %s, the import is harmless and a call says why it fails', (_, remove) => {
    const later = loadAlone(remove).findDOMNode;
    expect(() => later(new State({}))).toThrow(`react-dom ${ReactDOM.version} no longer has it`);
  });

  test19('a frozen react-dom does not make the import throw', () => {
    expect(loadAlone(Object.freeze).findDOMNode(document.body)).toBe(document.body);
  });
});

describe("under the audit's flag", () => {
  function classNamed(name, statics) {
    const Class = Object.defineProperty(class extends State {}, 'name', { value: name });
    return Object.assign(Class, statics);
  }
  const find = (Class) => findDOMNode(instanceOf(<Class>{() => <p />}</Class>)[0]);
  const lineFor = (name) =>
    expect.stringMatching(`^react-onoutside/find-dom-node: findDOMNode was called for ${name}\\.`);

  beforeEach(() => void (globalThis.REACT_ONOUTSIDE_AUDIT = true));

  test19('each class is named once, also two that share a name', () => {
    const classes = [
      classNamed('Menu'),
      classNamed('Menu'),
      classNamed('t', { displayName: 'Tooltip' }),
      classNamed(''),
    ];
    for (const Class of [...classes, ...classes]) find(Class);
    for (const value of [null, document.body]) findDOMNode(value);
    expect(takePrinted()).toEqual(['Menu', 'Menu', 'Tooltip', 'a class with no name'].map(lineFor));
  });

  test19('a class that was met before the flag was set is still named', () => {
    const Menu = classNamed('Menu');
    globalThis.REACT_ONOUTSIDE_AUDIT = false;
    find(Menu);
    expect(takePrinted()).toEqual([]);
    globalThis.REACT_ONOUTSIDE_AUDIT = true;
    find(Menu);
    expect(takePrinted()).toEqual([lineFor('Menu')]);
  });

  test19('production prints nothing', () => {
    jest.replaceProperty(process.env, 'NODE_ENV', 'production');
    expect([find(classNamed('Menu')).tagName, takePrinted()]).toEqual(['P', []]);
  });

  testIf(!isMissing)("react-dom's own function prints no line of ours", () => {
    expect(find(classNamed('Menu')).tagName).toBe('P');
    expect(takePrinted().filter((line) => !line.includes('is deprecated'))).toEqual([]);
  });
});
