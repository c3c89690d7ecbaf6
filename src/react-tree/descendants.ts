import { elementsWithin, isShadowRoot, matches, NodeType, read } from '../dom/nodes';
import {
  containerOf,
  fiberOfContainer,
  fiberOfInstance,
  fiberOfNode,
  isHiding,
  nodeOf,
  type Fiber,
} from './fiber';
import { isComment, serverHtmlOf } from './serverHtml';

/** Calls `visit` for the fibers beneath `top`, in order. It descends wherever that returns true. */
function walk(top: Fiber | null, visit: (fiber: Fiber) => unknown): void {
  const siblings = [top?.child];
  while (siblings.length) {
    const fiber = siblings.pop();
    if (fiber) siblings.push(fiber.sibling, fiber.return && visit(fiber) ? fiber.child : null);
  }
}

/**
 * Whether the node is where React 19 moves resources to. It puts a `<title>` or a `<style precedence>` into the
 * head of its document. In a shadow root, it puts such a style at the top, and marks it.
 */
function isHoisted(node: Node, parent: Node): boolean {
  return isShadowRoot(parent)
    ? matches(node, 'style[data-precedence], link[data-precedence]')
    : parent === read(node, 'ownerDocument')?.head;
}

/** A translator may have replaced a text node, which then has no parent. */
export function isShown(node: Node): boolean {
  const parent = read(node, 'parentNode');
  return parent ? !isHoisted(node, parent) : node.nodeType === NodeType.Text;
}

/** The outermost nodes beneath a fiber. The fibers that hide some are added to `hiders`. */
export function outermostNodes(top: Fiber | null, hiders: Fiber[] = []): Node[] {
  const nodes: Node[] = [];
  walk(top, (fiber) => {
    const node = nodeOf(fiber);
    if (node && isComment(node)) for (const one of serverHtmlOf(fiber, node)) nodes.push(one);
    else if (node && isShown(node)) nodes.push(node);
    if (!isHiding(fiber)) return !node;
    hiders.push(fiber);
  });
  return nodes;
}

/** The outermost nodes beneath a fiber, and those of each portal within them. It searches the fiber's alternate too. */
export function nodesWithPortals(top: Fiber | undefined, seen?: Set<Node>): Node[] {
  const nodes: Node[] = [];
  for (const start of top ? [top, top.alternate] : []) {
    const parents = [start];
    walk(start, (fiber) => {
      if (containerOf(fiber)) parents.push(fiber);
      const node = nodeOf(fiber);
      return !isHiding(fiber) && !(node && seen?.has(node));
    });
    for (const parent of parents) for (const node of outermostNodes(parent)) nodes.push(node);
  }
  return nodes;
}

/**
 * Every element within these nodes and within what the instance renders, including portals and the portals of nested
 * roots. It skips the elements in `seen` with all their descendants, and adds the others to it.
 */
export function elementsWithPortals(nodes: Node[], instance?: object, seen = new Set<Node>()): Element[] {
  const fibers = instance
    ? [fiberOfInstance(instance)]
    : nodes.filter((node) => !seen.has(node)).map(fiberOfNode);
  const pending = [nodes, ...fibers.map((fiber) => nodesWithPortals(fiber, seen))];
  const elements: Element[] = [];
  for (const group of pending) {
    for (const element of elementsWithin(group, seen)) {
      elements.push(element);
      const nestedRoot = fiberOfContainer(element);
      if (nestedRoot) pending.push(nodesWithPortals(nestedRoot));
    }
  }
  return elements;
}
