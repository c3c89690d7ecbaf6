import { fiberOfNode } from '../react-tree/fiber';

/**
 * The elements that a hook's returned ref is on. It gets only `null` as it leaves one: React 18 and earlier know no
 * cleanup, and many merged refs pass none on. So it counts, and works out from the fibers which elements it has left.
 */
export interface RefElements {
  /** Each element, with what its fibers held when it got the ref. */
  marks: Map<Element, unknown[]>;
  count: number;
  newest?: Element | null;
}

/** The ref of each twin, as either may be the current fiber. Then their props, which are new after a render. */
function marksOf(element: Element): unknown[] {
  // `useImperativeHandle` may pass the ref anything.
  const fiber = fiberOfNode(Object(element));
  if (!fiber) return [];
  const twin = fiber.alternate ?? fiber;
  return [fiber.ref, twin.ref, fiber.pendingProps, twin.pendingProps];
}

/** Forgets an element that has left the page, has no ref, or has got another. The newest may not be in the page yet. */
function forgetIfLeft({ marks, newest }: RefElements, element: Element): void {
  const before = marks.get(element) ?? [];
  const now = marksOf(element);
  const [ref, twinRef] = now;
  const isInPage = element.isConnected || (element === newest && before.includes(false));
  const isUnchanged = (ref === twinRef ? [ref] : now).every((mark) => before.includes(mark));
  if (!(isInPage && (ref || twinRef) && isUnchanged)) marks.delete(element);
}

export function elementsOf(ref: RefElements): Iterable<Element> {
  const { marks, count } = ref;
  if (marks.size > count) for (const element of marks.keys()) forgetIfLeft(ref, element);
  return marks.keys();
}

/** Takes note of what the ref has been called with. */
export function noteCall(ref: RefElements, element: Element | null): void {
  const { marks, newest, count } = ref;
  if (element) {
    // With no event, nothing else would let go of the elements that have left.
    if (marks.size > 2 * count) elementsOf(ref);
    const now = marksOf(element);
    if (newest) {
      // An effect that calls the ref itself passes no `null` between two elements. They need no callback ref then.
      if ([...now, ...marksOf(newest)].some((mark) => typeof mark === 'function')) forgetIfLeft(ref, newest);
      else marks.delete(newest);
    }
    marks.set(element, [...now, element.isConnected]);
  }
  if (!element && count < 2) marks.clear();
  ref.count = marks.size && Math.min(count + (element ? 1 : -1), marks.size);
  ref.newest = element;
}
