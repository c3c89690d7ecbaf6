import { fiberOfNode } from '../react-tree/fiber';

/**
 * The elements that a hook's returned ref is on. React 18 and earlier pass it only `null` as it leaves one, and so do
 * many merged refs on any React. So it keeps them all, with a count, and works out later which ones it has left.
 */
export interface RefElements {
  /** Oldest first. */
  candidates: Element[];
  count: number;
}

/** 0 for an element that has left the page, 1 if its last render took its ref away or changed it, and else 2. */
function likelihoodOf(element: Element): number {
  if (!element.isConnected) return 0;
  const fiber = fiberOfNode(element);
  return fiber?.ref && fiber.ref === (fiber.alternate ?? fiber).ref ? 2 : 1;
}

export function elementsOf({ candidates, count }: RefElements): Element[] {
  if (candidates.length === count) return candidates;
  return [...candidates].sort((one, other) => likelihoodOf(one) - likelihoodOf(other)).slice(-count);
}

export function addElement(ref: RefElements, element: Element): void {
  const isKept = (one: Element): boolean => one.isConnected || elementsOf(ref).includes(one);
  ref.candidates = [...ref.candidates.filter((one) => one !== element && isKept(one)), element];
  ref.count = Math.min(ref.count + 1, ref.candidates.length);
}

/** The element is null where React doesn't tell which it is. */
export function removeElement(ref: RefElements, element: Element | null): void {
  if (ref.count) ref.count--;
  ref.candidates = ref.candidates.filter((one) => ref.count && one !== element);
}
