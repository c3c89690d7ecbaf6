import ReactDOM from 'react-dom';
import { attempt } from '../dom/attempt';
import { isNode, read } from '../dom/nodes';
import { warnOnce } from '../options/warnings';
import { isShown, nodesWithPortals, outermostNodes } from './descendants';
import { fiberOfInstance, fiberOfNode, isHiding, isOfReact15, isShallow, nodeOf, type Fiber } from './fiber';
import { nodesOfVNode, vnodeOfInstance } from './preact';
import { isComment } from './serverHtml';

const PRECEDING = 2;

/** What a mounted instance shows. */
export interface Rendered {
  /** The nodes that stand for it, the first one first. None if it shows nothing. */
  nodes: Node[];
  /** The first node's fiber. With one, a target's fibers lead up to the instance, so that node is enough. */
  fiber?: Fiber;
}

/**
 * An instance has two fibers and either may be the stale one, whose first node may come after the current
 * one's. `isConnected` won't tell: tests mount into detached containers.
 */
function firstNode(fiber: Fiber, hiders?: Fiber[]): Node | undefined {
  const lists = [outermostNodes(fiber, hiders), outermostNodes(fiber.alternate, hiders)];
  const [one, other] = lists.map((nodes) => nodes.find((node) => node.parentNode));
  if (!one || !other) return one || other || lists[0][0] || lists[1][0];
  return read(one, 'compareDocumentPosition').call(one, other) & PRECEDING ? other : one;
}

/**
 * A fast path for a component that has just mounted: it has only one fiber, and its first node is usually found by
 * following first children.
 */
function nodeStraightDown(top: Fiber): Node | undefined {
  for (let fiber = top.alternate ? null : top.child; fiber && !isHiding(fiber); fiber = fiber.child) {
    const node = nodeOf(fiber);
    if (node) return node.parentNode && !isComment(node) && isShown(node) ? node : undefined;
  }
}

function renderedByFiber(fiber: Fiber): Rendered {
  const first = nodeStraightDown(fiber) || firstNode(fiber);
  if (!first) return { nodes: [] };
  const fiberOfFirst = fiberOfNode(first);
  if (fiberOfFirst) return { nodes: [first], fiber: fiberOfFirst };
  // It is server HTML, or React's `enableInternalInstanceMap` has taken the fibers off the DOM.
  return { nodes: [first, ...nodesWithPortals(fiber)] };
}

function nodesWithoutFibers(instance: object): Node[] {
  const vnode = vnodeOfInstance(instance);
  if (vnode) return nodesOfVNode(vnode);
  if (isShallow(instance)) return [];
  // Read by name at run time: React 19 has no such export, and bundlers would complain.
  const nodes = attempt(() => [Reflect.get(ReactDOM as object, 'findDOMNode')(instance)].filter(isNode));
  // React 15's test renderers throw as well, and have no DOM to find.
  if (process.env.NODE_ENV !== 'production' && !nodes && !isOfReact15(instance)) {
    warnOnce(
      "Can't find a component's DOM with this renderer, so its handler never fires. " +
        'Name its node with setClickOutsideRef (getRootNode for withOnBlur), or use a hook.',
    );
  }
  return nodes || [];
}

export function renderedBy(instance: object): Rendered {
  const fiber = fiberOfInstance(instance);
  return fiber ? renderedByFiber(fiber) : { nodes: nodesWithoutFibers(instance) };
}

/** Whether an `Activity` within the instance hides all that it renders. */
export function isContentHidden(instance: object): boolean {
  const fiber = fiberOfInstance(instance);
  const hiders: Fiber[] = [];
  return !!fiber && !firstNode(fiber, hiders) && hiders.length > 0;
}
