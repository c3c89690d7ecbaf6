import { elementsWithin } from '../dom/nodes';
import { elementsWithPortals } from '../react-tree/descendants';
import type { TreeBoundary } from './treeBoundary';

/** What counts as inside. Its `nodes()` are inside, with all that is beneath them. None makes the watcher inert. */
export type Boundary = TreeBoundary | NamedBoundary;

/** The nodes that a user names, by refs or by a function. */
export interface NamedBoundary {
  instance: undefined;
  nodes(): Node[];
  /** Only DOM descendants of the nodes are inside, and no portals. */
  domOnly: boolean;
  /** The wrapper whose function names them; none for a hook. */
  namedFor: object | undefined;
}

export function isDomOnly(boundary: Boundary): boolean {
  return !boundary.instance && boundary.domOnly;
}

/** Every element inside a boundary whose nodes are now these. */
export function elementsInside(boundary: Boundary, nodes: Node[]): Element[] {
  return isDomOnly(boundary) ? elementsWithin(nodes) : elementsWithPortals(nodes, boundary.instance);
}
