import ReactDOM from 'react-dom';
import { isNode } from '../core/dom';
import { warnOnce } from '../options/warnings';
import { fiberOfInstance, HOST_ELEMENT, HOST_TEXT, isOfReact15, isShallow, type Fiber } from './fiber';
import { nodesOfVNode, vnodeOfInstance } from './preact';

const PRECEDING = 2;

function firstNodeBeneath(top: Fiber | null): Node | undefined {
  const siblings: Fiber[] = [];
  for (let fiber = top && top.child; fiber; fiber = fiber.child || siblings.pop() || null) {
    if (fiber.tag === HOST_ELEMENT || fiber.tag === HOST_TEXT) {
      // A test renderer's nodes have no `parentNode` either.
      const node = fiber.stateNode as Node | null;
      return node && node.parentNode ? node : undefined;
    }
    if (fiber.sibling) siblings.push(fiber.sibling);
  }
}

/**
 * An instance has two fibers and either may be the stale one. The stale one's first node has been removed,
 * or comes after the current one's. `isConnected` won't tell: tests mount into detached containers.
 */
function firstNodeOf(fiber: Fiber): Node[] {
  const one = firstNodeBeneath(fiber);
  const other = firstNodeBeneath(fiber.alternate);
  const first = !one || (other && one.compareDocumentPosition(other) & PRECEDING) ? other : one;
  return first ? [first] : [];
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
    kept = nodes.length && nodes[0].isConnected && fiberOfInstance(instance) ? nodes : undefined;
    return nodes;
  };
}

/** The node that an instance renders into; the document if that is not known. */
export function containerOf(instance: object): Node {
  for (let fiber = fiberOfInstance(instance); fiber && (fiber = fiber.return!);) {
    const { stateNode, tag } = fiber;
    const container = tag === HOST_ELEMENT ? stateNode : stateNode && stateNode.containerInfo;
    if (isNode(container)) return container;
  }
  return document;
}
