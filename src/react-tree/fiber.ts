/** The private fields that this package reads. They are the same from React 16 to 19. */
export interface Fiber {
  tag: number;
  /** A DOM node, a class instance, or the record of a root or portal. */
  stateNode: (object & { containerInfo?: Node }) | null;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
}

export const HOST_ROOT = 3;
export const HOST_PORTAL = 4;
export const HOST_ELEMENT = 5;
export const HOST_TEXT = 6;

export function fiberOfNode(node: Node): Fiber | undefined {
  // The suffix differs for each copy of react-dom on the page.
  const key = Object.keys(node).find((name) => /^__react(Fiber|InternalInstance)\$/.test(name));
  return (node as unknown as Record<string, Fiber | undefined>)[key as string];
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
