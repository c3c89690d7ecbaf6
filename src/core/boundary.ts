/** What counts as inside. */
export interface Boundary {
  /** Nodes that are inside, with all that is beneath them. None makes the watcher inert. */
  nodes(): Node[];
  /** A class instance; all that it renders is inside. */
  owner?: object;
  /** What the owner renders into. Its root counts even while there are no nodes, or only a portal's. */
  container?(): Node;
  /** Only DOM descendants of the nodes are inside, and no portals. */
  domOnly?: boolean;
}

/** For use between events: a user's function may not be ready yet. If it still throws at an event, that is reported. */
export function peekNodes(boundary: Boundary): Node[] {
  try {
    return boundary.nodes();
  } catch {
    return [];
  }
}
