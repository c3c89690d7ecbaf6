import { isNode } from '../dom/nodes';

/** The private fields that this package reads. They are the same from React 16 to 19. */
export interface Fiber {
  /** A tag name, a component, or null. */
  type: unknown;
  /** A DOM node, a class instance, or the record of a root, a portal or an `Activity`. */
  stateNode: { containerInfo?: Node; _visibility?: number } | null;
  /** The parent. React clears it when it deletes the fiber. */
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

const VISIBLE = 1;

// Fibers are told apart by what they hold, as their tag numbers differ between versions.

/** The DOM node of an element's or a text's fiber. */
export function nodeOf({ type, stateNode }: Fiber): Node | undefined {
  return typeof type !== 'function' && isNode(stateNode) ? stateNode : undefined;
}

/** The node that a root's or a portal's fiber renders into. */
export function containerOf({ type, stateNode }: Fiber): Node | undefined {
  return !type && stateNode ? stateNode.containerInfo : undefined;
}

/** Whether this fiber can hide what is beneath it, as those of `Activity` and React 19's Suspense do. */
export function canHide({ type, stateNode }: Fiber): boolean {
  return !type && !!stateNode && '_visibility' in stateNode;
}

export function isHiding(fiber: Fiber): boolean {
  return canHide(fiber) && !(Object(fiber.stateNode)._visibility & VISIBLE);
}

export function fiberOfNode(node: Node): Fiber | undefined {
  // The suffix differs for each copy of react-dom on the page.
  const key = Object.keys(node).find((name) => /^__react(Fiber|InternalInstance)\$/.test(name));
  return key ? Reflect.get(node, key) : undefined;
}

export function fiberOfInstance(instance: object): Fiber | undefined {
  const internals = instance as { _reactInternals?: Fiber; _reactInternalFiber?: Fiber };
  return internals._reactInternals || internals._reactInternalFiber;
}

export function isShallow(instance: object): boolean {
  return '_renderer' in Object((instance as { updater?: object }).updater);
}

export function isOfReact15(instance: object): boolean {
  return (
    '_currentElement' in Object((instance as { _reactInternalInstance?: object })._reactInternalInstance)
  );
}
