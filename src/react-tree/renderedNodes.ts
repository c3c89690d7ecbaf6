import ReactDOM from 'react-dom';
import { isNode } from '../core/dom';
import { warnOnce } from '../options/warnings';
import {
  containerOf,
  fiberOfInstance,
  fiberOfNode,
  isOfReact15,
  isShallow,
  nodeOf,
  type Fiber,
} from './fiber';
import { nodesOfVNode, vnodeOfInstance } from './preact';

const PRECEDING = 2;

/** The outermost nodes beneath a fiber, in order. `withPortals` adds those of the portals within them. */
function nodesBeneath(top: Fiber | null, withPortals?: boolean): Node[] {
  const nodes: Node[] = [];
  const pending: [Fiber | null, boolean][] = [[top && top.child, true]];
  for (let next; (next = pending.pop());) {
    const [fiber, isOutermost] = next;
    if (!fiber) continue;
    const node = nodeOf(fiber);
    if (node && isOutermost && node.parentNode && node.parentNode !== document.head) nodes.push(node);
    pending.push([fiber.sibling, isOutermost]);
    if (!node || withPortals) pending.push([fiber.child, !node && (isOutermost || !!containerOf(fiber))]);
  }
  return nodes;
}

/**
 * An instance has two fibers and either may be the stale one. The stale one's first node has been removed,
 * or comes after the current one's. `isConnected` won't tell: tests mount into detached containers.
 */
function firstNodeOf(fiber: Fiber): Node[] {
  const [one] = nodesBeneath(fiber);
  const [other] = nodesBeneath(fiber.alternate);
  const first = !one || (other && one.compareDocumentPosition(other) & PRECEDING) ? other : one;
  if (!first) return [];
  // With React's `enableInternalInstanceMap`, no trail can name the instance, so every node is needed.
  return fiberOfNode(first)
    ? [first]
    : [first, ...nodesBeneath(fiber, true), ...nodesBeneath(fiber.alternate, true)];
}

function nodesWithoutFibers(instance: object): Node[] {
  const vnode = vnodeOfInstance(instance);
  if (vnode) return nodesOfVNode(vnode);
  if (isShallow(instance)) return [];
  try {
    // Read by name at run time: React 19 has no such export, and bundlers would complain.
    return [Reflect.get(ReactDOM as object, 'findDOMNode')(instance)].filter(isNode);
  } catch {
    // React 15's test renderers end up here, and have no DOM to find.
    if (process.env.NODE_ENV !== 'production' && !isOfReact15(instance)) {
      warnOnce(
        "Can't find a component's DOM with this renderer, so it hears nothing. " +
          'Name its node with setClickOutsideRef (getRootNode for withOnBlur), or use a hook.',
      );
    }
    return [];
  }
}

/**
 * The DOM nodes that stand for a mounted instance, the first one first; none if it renders nothing.
 * With fibers one node is enough, as an event's trail names the instance itself.
 */
export function renderedNodes(instance: object): Node[] {
  const fiber = fiberOfInstance(instance);
  return fiber ? firstNodeOf(fiber) : nodesWithoutFibers(instance);
}

/** Like `renderedNodes`, but walks fibers again only when the last node found has left the page. */
export function trackRenderedNodes(instance: object): () => Node[] {
  let kept: Node[] | undefined;
  return () => {
    if (kept && kept[0].isConnected) return kept;
    const nodes = renderedNodes(instance);
    kept = nodes.length === 1 && nodes[0].isConnected && fiberOfInstance(instance) ? nodes : undefined;
    return nodes;
  };
}

/** The node that an instance renders into; the document if that is not known. */
export function homeOf(instance: object): Node {
  for (let fiber = fiberOfInstance(instance); fiber && (fiber = fiber.return!);) {
    const container = nodeOf(fiber) || containerOf(fiber);
    if (isNode(container)) return container;
  }
  return document;
}
