import { addIfNew } from '../dom/lists';
import { isNode, parentOf, pathOf, read } from '../dom/nodes';
import { containerOf, fiberOfInstance, fiberOfNode, isHiding, nodeOf, type Fiber } from './fiber';
import { fiberOfServerHtml } from './serverHtml';

/** Gets a DOM node or a class instance, and whether a portal has been passed on the way. Return false to stop there. */
type Visit = (ancestor: object, isThroughPortal: boolean) => boolean;

/**
 * Visits the nodes and their ancestors, both in the DOM and in the React tree. `visit` must return false for an
 * ancestor that it has already seen.
 */
export function climb(
  nodes: (Node | null | undefined)[],
  visit: Visit,
  fibers: (Fiber | undefined)[] = [],
): void {
  const pending = [...nodes];
  let isThroughPortal = false;

  function visitAbove(start: Fiber | undefined): void {
    for (let fiber = start?.return; fiber; fiber = fiber.return) {
      const container = containerOf(fiber);
      if (container) pending.push(container);
      else if (fiber.stateNode && !visit(fiber.stateNode, isThroughPortal)) return;
      // A root has a container too, but no parent.
      if (container && fiber.return) isThroughPortal = true;
    }
  }

  for (const fiber of fibers) visitAbove(fiber);
  for (const node of pending) {
    if (!node || !visit(node, isThroughPortal)) continue;
    visitAbove(fiberOfNode(node) || fiberOfServerHtml(node));
    pending.push(parentOf(node));
  }
}

/** Like `climb`, but without the nodes themselves. Given the instance that rendered them, it begins above that. */
export function climbAround(nodes: Node[], instance: object | undefined, visit: Visit): void {
  climb(nodes.map(parentOf), visit, instance ? [fiberOfInstance(instance)] : nodes.map(fiberOfNode));
}

/** The node and the nodes around it: first those in the React tree, innermost first, and then the others in the DOM. */
export function nodesAround(node: Node): Node[] {
  const ancestors = new Set<object>();
  climb(pathOf(node), (ancestor) => addIfNew(ancestors, ancestor));
  return [...ancestors].filter(isNode);
}

function findAbove<Result>(start: Fiber | undefined, test: (fiber: Fiber) => Result): Result | undefined {
  for (let fiber = start?.return; fiber; fiber = fiber.return) {
    const result = test(fiber);
    if (result) return result;
  }
}

/** The node that an instance renders into; the document if that is not known. */
export function containerOfInstance(instance: object): Node {
  const container = findAbove(fiberOfInstance(instance), (fiber) => nodeOf(fiber) || containerOf(fiber));
  return isNode(container) ? container : document;
}

/** Whether the nearest instance of this one's class above the node is a different one. */
export function isRenderedByAnotherInstance(node: Node, instance: object): boolean {
  const nearest = findAbove(
    fiberOfNode(node),
    ({ stateNode }) => stateNode instanceof instance.constructor && stateNode,
  );
  return !!nearest && nearest !== instance;
}

/** Whether an `Activity` or a Suspense around the instance hides it. */
export function isHiddenFromAbove(instance: object): boolean {
  return !!findAbove(fiberOfInstance(instance), isHiding);
}

/**
 * Whether a component around the node has changed its state, and React has yet to render that. The node may be one that
 * React didn't render, or be in a nested root.
 */
export function hasQueuedUpdateAround(node: Node): boolean {
  const isQueued = ({ lanes, expirationTime }: Fiber): boolean => !!(lanes || expirationTime);
  const seen = new Set<Fiber>();
  for (const ancestor of nodesAround(node)) {
    for (let fiber = fiberOfNode(ancestor)?.return; fiber && addIfNew(seen, fiber); fiber = fiber.return) {
      // An update marks both fibers, and its render may clear only one.
      if (isQueued(fiber) && isQueued(fiber.alternate || fiber)) return true;
    }
  }
  return false;
}

/** Whether a Suspense or an `Activity` hides the element. React does so with an inline `display: none !important`. */
export function isHiddenByReact(element: Element): boolean {
  const hides = (node: Node | undefined): boolean => {
    const style = node && read(node as HTMLElement, 'style');
    return style?.display === 'none' && style.getPropertyPriority('display') === 'important';
  };
  return hides(element) || !!findAbove(fiberOfNode(element), (fiber) => hides(nodeOf(fiber)));
}
