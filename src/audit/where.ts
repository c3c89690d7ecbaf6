import { attempt } from '../dom/attempt';
import { elementsWithin, hasDom, isElement, isNode, pathOf, read } from '../dom/nodes';
import { nodesWithPortals } from '../react-tree/descendants';
import { fiberOfInstance } from '../react-tree/fiber';
import { renderedBy } from '../react-tree/renderedNodes';
import { aroundOf } from './around';

const MOST_NAMES = 4;

/** What minifiers and compilers leave of a name: `r`, `Ht`, `t2`, `_class`. */
const MEANINGLESS_NAME = /^(.{0,2}\d*|_?(class|default|temp)\d*|Component|Constructor)$/;

/** People filter lines by a wrapper's name, so that of one must not show in another's line. */
const WRAPPER_NAME = /(OnClickOutside|WithOnBlur)(?=\()/g;

interface Type {
  displayName?: unknown;
  name?: unknown;
  /** What `memo` and `forwardRef` hold. */
  type?: Type;
  render?: Type;
  getClass?: unknown;
}

/** Nothing for what is no component, such as a tag or a context, and for a wrapper that has been renamed. */
function nameOf(type: Type): string | undefined {
  const inner = typeof type === 'object' && (type.type ?? type.render);
  if (type.getClass || (typeof type !== 'function' && !inner)) return;
  const name = type.displayName || type.name;
  if (typeof name === 'string') return name;
  return inner ? nameOf(inner) : undefined;
}

/** As `App > Toolbar`. */
function namesAmong(types: unknown[]): string {
  const names = types
    .map((type) => nameOf(Object(type)) ?? '')
    .filter((name) => !MEANINGLESS_NAME.test(name) && !name.match(WRAPPER_NAME));
  // A `memo` may stand above its own component.
  return [...new Set(names)].slice(0, MOST_NAMES).reverse().join(' > ');
}

/** A Preact 10 portal renders into a stand-in, which claims to be an element. */
function isRealElement(node: Node): node is Element {
  return isElement(node) && 'getAttribute' in node;
}

function classesOf(element: Element): string {
  const classes = read(element, 'getAttribute').call(element, 'class') ?? '';
  // Material-UI's `withStyles` makes class names from the display name.
  return classes.replace(WRAPPER_NAME, '').replace(/\s+/g, ' ').trim();
}

function tagOf(element: Element): string {
  const classes = classesOf(element);
  return `<${read(element, 'localName')}${classes && ` class="${classes}"`}>`;
}

/** As `at <ul class="menu">`. If no element has classes, the nearest one's tag has to do. */
function nearestElement(wrapper: object, container?: Node): string | undefined {
  const nodes = [...renderedBy(wrapper).nodes, ...nodesWithPortals(fiberOfInstance(wrapper))];
  const within = elementsWithin(nodes);
  const outer = [nodes[0], container].filter(isNode).map(pathOf);
  const elements = within.concat(...outer.map((path) => path.filter(isRealElement)));
  const element = elements.find(classesOf) ?? elements[0];
  if (!element) return;
  if (nodes.includes(element)) return `at ${tagOf(element)}`;
  return `${within.includes(element) ? 'around' : 'inside'} ${tagOf(element)}`;
}

/** Describes where a mounted wrapper is, so that it can be found even if its own name is minified. */
export function whereIs(wrapper: object): string {
  // Both read a renderer's private fields. Should one fail, the other still helps.
  const { types = [], container } = attempt(() => aroundOf(wrapper)) ?? {};
  const names = attempt(() => namesAmong(types));
  const element = hasDom() && attempt(() => nearestElement(wrapper, container));
  return [names, element].filter(Boolean).join(', ') || 'at the root';
}
