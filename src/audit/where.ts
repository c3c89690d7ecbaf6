import { attempt } from '../dom/attempt';
import { elementsWithin, hasDom, isElement, isNode, pathOf } from '../dom/nodes';
import { aroundOf } from '../react-tree/around';
import { nodesWithPortals } from '../react-tree/descendants';
import { fiberOfInstance } from '../react-tree/fiber';
import { classesOf, namesAmong, tagOf } from '../react-tree/names';
import { renderedBy } from '../react-tree/renderedNodes';

const MOST_NAMES = 4;

/** A Preact 10 portal renders into a stand-in, which claims to be an element. */
function isRealElement(node: Node): node is Element {
  return isElement(node) && 'getAttribute' in node;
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

/** Where a mounted wrapper is, so that it can be found even if its own name is minified. */
export interface Whereabouts {
  /** All the named components around it, as `App > Toolbar`. The nearest few may all be a library's own. */
  components: string;
  /** The nearest of those, and the nearest element. */
  where: string;
}

export function whereIs(wrapper: object): Whereabouts {
  // Both read a renderer's private fields. Should one fail, the other still helps.
  const { types = [], container } = attempt(() => aroundOf(wrapper)) ?? {};
  const names = attempt(() => namesAmong(types)) ?? [];
  const outermostFirst = names.reverse();
  const nearest = outermostFirst.slice(-MOST_NAMES).join(' > ');
  const element = hasDom() && attempt(() => nearestElement(wrapper, container));
  return {
    components: outermostFirst.join(' > '),
    where: [nearest, element].filter(Boolean).join(', ') || 'at the root',
  };
}
