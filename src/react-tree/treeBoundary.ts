import type { Boundary } from '../core/boundary';
import { containerOf, trackRenderedNodes } from './renderedNodes';

/** All that a mounted class instance renders. */
export function treeBoundary(owner: object): Boundary {
  return { owner, nodes: trackRenderedNodes(owner), container: () => containerOf(owner) };
}
