import { fiberOfNode } from './fiber';

/** What React knows of an element's `ref` prop at one moment. Each list has an item for both of the element's fibers. */
export interface RefProp {
  refs: unknown[];
  /** React makes a new props object at each render, so these tell whether the element has rendered since. */
  props: unknown[];
}

/** The lists are empty for anything that React didn't render. `useImperativeHandle` may pass a ref any value. */
export function refPropOf(element: unknown): RefProp {
  const fiber = fiberOfNode(Object(element));
  if (!fiber) return { refs: [], props: [] };
  const alternate = fiber.alternate || fiber;
  return { refs: [fiber.ref, alternate.ref], props: [fiber.pendingProps, alternate.pendingProps] };
}

export function isCallbackRef({ refs }: RefProp): boolean {
  return refs.some((ref) => typeof ref === 'function');
}

/** Whether the element still has the ref that it had before. */
export function isSameRef(before: RefProp, now: RefProp): boolean {
  const hasRef = now.refs.some(Boolean);
  const hasNewRef = now.refs.some((ref) => !before.refs.includes(ref));
  if (!hasRef || hasNewRef) return false;
  if (now.refs[0] === now.refs[1]) return true;
  // The two fibers have different refs, and there is no telling which is current. But if the element hasn't rendered in
  // between, its ref can't have changed.
  return now.props.every((props) => before.props.includes(props));
}
