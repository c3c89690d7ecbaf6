import { isNode, parentOf } from '../dom/nodes';
import { containerOf, fiberOfInstance, fiberOfNode, isHiding, nodeOf, type Fiber } from './fiber';

/** A walk up the DOM and the React tree together. */
export interface Climb {
  /** Is given each DOM node and class instance on the way. False ends that branch: it has been here before. */
  enter(ancestor: object): boolean;
  /** Is told when the walk leaves a portal for the component that rendered it. */
  leavePortal?(): void;
}

type Pending = (Node | null | undefined)[];

/** Enters what is above a fiber, and notes the containers of portals and roots to go on from. */
export function climbFibers(start: Fiber | undefined, walk: Climb, pending: Pending): void {
  for (let fiber = start && start.return; fiber; fiber = fiber.return) {
    const container = containerOf(fiber);
    if (container) pending.push(container);
    else if (fiber.stateNode && !walk.enter(fiber.stateNode)) return;
    if (container && fiber.return && walk.leavePortal) walk.leavePortal();
  }
}

/** Enters these nodes and all that they are inside of. It adds to the list as it goes. */
export function climbFrom(pending: Pending, walk: Climb): void {
  for (const node of pending) {
    if (!node || !walk.enter(node)) continue;
    climbFibers(fiberOfNode(node), walk, pending);
    pending.push(parentOf(node));
  }
}

/** Enters all that is around the nodes; or, with an instance that rendered them, all that is around it. */
export function climbAround(nodes: Node[], instance: object | undefined, walk: Climb): void {
  const pending = nodes.map(parentOf);
  const fibers = instance ? [fiberOfInstance(instance)] : nodes.map(fiberOfNode);
  for (const fiber of fibers) climbFibers(fiber, walk, pending);
  climbFrom(pending, walk);
}

function findAbove<Result>(instance: object, test: (fiber: Fiber) => Result): Result | undefined {
  const own = fiberOfInstance(instance);
  for (let fiber = own && own.return; fiber; fiber = fiber.return) {
    const result = test(fiber);
    if (result) return result;
  }
}

/** The node that an instance renders into; the document if that is not known. */
export function containerOfInstance(instance: object): Node {
  const home = findAbove(instance, (fiber) => nodeOf(fiber) || containerOf(fiber));
  return isNode(home) ? home : document;
}

/** Whether the nearest instance of this one's class above the node is a different one. */
export function isRenderedByAnotherCopy(node: Node, instance: object): boolean {
  for (let fiber = fiberOfNode(node)?.return; fiber; fiber = fiber.return) {
    if (fiber.stateNode instanceof instance.constructor) return fiber.stateNode !== instance;
  }
  return false;
}

/** Whether an `Activity` or a Suspense around the instance hides it. */
export function isHiddenFromAbove(instance: object): boolean {
  return !!findAbove(instance, isHiding);
}
