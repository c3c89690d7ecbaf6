import { isNode } from '../dom/nodes';

/**
 * React's private record of one element or component. These are the fields that this package reads.
 */
export interface Fiber {
  /** A tag name, a component, or null. */
  type: unknown;
  /** A DOM node, a class instance, or the record of a root, a portal or an `Activity`. */
  stateNode: { containerInfo?: Node; _visibility?: number } | null;
  /** The parent. React clears it when it deletes the fiber. */
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  /** React keeps two fibers for each thing that it renders. Either may be the current one. */
  alternate: Fiber | null;
  /** What the element was given as its `ref`. */
  ref: unknown;
  pendingProps: unknown;
  /** For a Suspense, null while it shows its content. */
  memoizedState: unknown;
  /** Not 0 while the component has an update that React hasn't rendered. React 16 calls it `expirationTime`. */
  lanes?: number;
  expirationTime?: number;
}

const enum VisibilityBit {
  Visible = 1,
}

// Fibers are told apart by what they hold, as their tag numbers differ between versions.

/** The DOM node of an element's or a text's fiber; for HTML that is not hydrated yet, the comment before it. */
export function nodeOf({ type, stateNode }: Fiber): Node | undefined {
  return typeof type !== 'function' && isNode(stateNode) ? stateNode : undefined;
}

/** The node that a root's or a portal's fiber renders into. */
export function containerOf({ type, stateNode }: Fiber): Node | undefined {
  return type ? undefined : stateNode?.containerInfo;
}

/** Whether this is the fiber of an `Activity`, or of React 19's Suspense, that hides its content. */
export function isHiding({ type, stateNode }: Fiber): boolean {
  const visibility = type ? undefined : stateNode?._visibility;
  return visibility !== undefined && !(visibility & VisibilityBit.Visible);
}

/** Whether a fiber that the instance once rendered has been neither deleted nor hidden since. */
export function isStillShown(start: Fiber, instance: object): boolean {
  let fiber: Fiber | null = start;
  while (fiber && fiber.stateNode !== instance) fiber = isHiding(fiber) ? null : fiber.return;
  return !!fiber;
}

/** The suffix of React's keys differs for each copy of react-dom on the page. */
function keyOn(node: Node, prefix: RegExp): string | undefined {
  // Listing a document's keys is slow.
  return node === document ? undefined : Object.keys(node).find((name) => prefix.test(name));
}

/** Tried first. That is quicker, and happy-dom doesn't list the keys of a form or a select. */
let lastFiberKey: string | undefined;

export function fiberOfNode(node: Node): Fiber | undefined {
  const key =
    lastFiberKey && Reflect.get(node, lastFiberKey)
      ? lastFiberKey
      : keyOn(node, /^__react(Fiber|InternalInstance)\$/);
  lastFiberKey = key || lastFiberKey;
  return key ? Reflect.get(node, key) : undefined;
}

/** The fiber of the React root that renders into this node. */
export function fiberOfContainer(node: Node): Fiber | undefined {
  const key = keyOn(node, /^__reactContainer/);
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
