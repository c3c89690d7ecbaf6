/** What counts as inside. */
export interface Boundary {
  /** Nodes that are inside, with all that is beneath them. None makes the watcher inert. It may run a user's function. */
  nodes(): Node[];
  /** A class instance; all that it renders is inside. */
  owner?: object;
  /** Trails name the owner, so its nodes need not be looked up. */
  isKnownByOwner?: boolean;
  /** What the owner renders into. Its root counts even while there are no nodes, or only a portal's. */
  home?(): Node;
  /** Only DOM descendants of the nodes are inside, and no portals. */
  domOnly?: boolean;
}
