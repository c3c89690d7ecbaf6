import { isNode } from '../dom/nodes';
import { toArray } from '../options/check';
import type { Boundary } from '../watch/boundary';
import type { RefOption } from './types';

/** The elements of a hook's `ref` option and of its own callback ref, read when an event comes. */
export function refBoundary(ref: RefOption['ref'], own: { element: Element | null }): Boundary {
  return {
    instance: undefined,
    domOnly: false,
    namedFor: undefined,
    nodes: () =>
      (ref ? [...toArray(ref).map((one) => one?.current), own.element] : [own.element]).filter(
        (value): value is Element => isNode(value),
      ),
  };
}
