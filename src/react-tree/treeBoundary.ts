import type { Boundary } from '../core/boundary';
import { homeOf, trackRenderedNodes } from './renderedNodes';

/** All that a mounted class instance renders. */
export function treeBoundary(owner: object): Boundary {
  return { owner, nodes: trackRenderedNodes(owner), container: () => homeOf(owner) };
}
