import { elementsWithin, read } from '../dom/nodes';
import {
  containerOf,
  fiberOfContainer,
  fiberOfInstance,
  fiberOfNode,
  isHiding,
  nodeOf,
  type Fiber,
} from './fiber';
import { isComment, serverHtmlAfter } from './serverHtml';

const TEXT = 3;

/** Calls `visit` for the fibers beneath `top`, in order. It descends wherever that returns true. */
function walk(top: Fiber | null, visit: (fiber: Fiber) => unknown): void {
  const siblings = [top?.child];
  while (siblings.length) {
    const fiber = siblings.pop();
    if (fiber) siblings.push(fiber.sibling, fiber.return && visit(fiber) ? fiber.child : null);
  }
}

/** A translator may have replaced a text node, which then has no parent. React 19 moves a `<title>` to the head. */
export function isShown(node: Node): boolean {
  const parent = read(node, 'parentNode');
  return parent ? parent !== document.head : node.nodeType === TEXT;
}

/** The outermost nodes beneath a fiber. The fibers that hide some are added to `hiders`. */
export function outermostNodes(top: Fiber | null, hiders: Fiber[] = []): Node[] {
  const nodes: Node[] = [];
  walk(top, (fiber) => {
    const node = nodeOf(fiber);
    if (node && isComment(node)) for (const one of serverHtmlAfter(node)) nodes.push(one);
    else if (node && isShown(node)) nodes.push(node);
    if (!isHiding(fiber)) return !node;
    hiders.push(fiber);
  });
  return nodes;
}

/** The outermost nodes beneath a fiber, and those of each portal within them. Either of its twins may be the current one. */
export function nodesWithPortals(top: Fiber | undefined): Node[] {
  const nodes: Node[] = [];
  for (const twin of top ? [top, top.alternate] : []) {
    const parents = [twin];
    walk(twin, (fiber) => {
      if (containerOf(fiber)) parents.push(fiber);
      return !isHiding(fiber);
    });
    for (const parent of parents) for (const node of outermostNodes(parent)) nodes.push(node);
  }
  return nodes;
}

/** Every element within these nodes and within what the instance renders, with their portals and those of nested roots. */
export function elementsWithPortals(nodes: Node[], instance?: object): Element[] {
  const fibers = instance ? [fiberOfInstance(instance)] : nodes.map(fiberOfNode);
  const pending = [nodes, ...fibers.map(nodesWithPortals)];
  const elements = new Set<Element>();
  for (const group of pending) {
    for (const element of elementsWithin(group.filter((node) => !elements.has(node as Element)))) {
      const nestedRoot = !elements.has(element) && fiberOfContainer(element);
      if (nestedRoot) pending.push(nodesWithPortals(nestedRoot));
      elements.add(element);
    }
  }
  return [...elements];
}
