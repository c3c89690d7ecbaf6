import { isNode } from '../dom/nodes';
import { toArray, type Kind } from '../options/check';
import { NamedBoundary } from '../watch/boundary';
import { elementsOf, type RefElements } from './returnedRef';
import type { RefOption } from './types';

export const REFS: Kind = [
  'a ref object or an element, or an array of them',
  (value) =>
    toArray(value).every(
      (ref) => ref == null || isNode(ref) || (typeof ref === 'object' && 'current' in ref),
    ),
];

/** The elements of a hook's `ref` option and of its returned ref, read when an event comes. */
export function refBoundary(ref: RefOption['ref'], returned: RefElements): NamedBoundary {
  return new NamedBoundary(() => [
    ...toArray(ref).map((one) => (isNode(one) ? one : one?.current)),
    ...elementsOf(returned),
  ]);
}
