import { elementsWithin } from '../dom/nodes';
import { elementsWithPortals } from '../react-tree/descendants';

/** What counts as inside. */
export interface Boundary {
  /** Nodes that are inside, with all that is beneath them. None makes the watcher inert. It may run a user's function. */
  nodes(): Node[];
  /** A class instance; all that it renders is inside. */
  instance?: object;
  /** The trail of any target inside has the instance, so the nodes need not be looked up. */
  isKnownByInstance?: boolean;
  /** What the instance renders into. Its root counts even while there are no nodes, or only a portal's. */
  container?(): Node;
  /** The wrapper for which a user's function names the nodes. Only the trace asks for it. */
  namedFor?: object;
  /** Only DOM descendants of the nodes are inside, and no portals. */
  domOnly?: boolean;
}

/** Every element inside a boundary whose nodes are now these. */
export function elementsInside({ domOnly, instance }: Boundary, nodes: Node[]): Element[] {
  return domOnly ? elementsWithin(nodes) : elementsWithPortals(nodes, instance);
}
