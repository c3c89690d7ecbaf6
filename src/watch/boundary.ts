import { elementsWithin, isNode } from '../dom/nodes';
import { elementsWithPortals } from '../react-tree/descendants';
import type { Fiber } from '../react-tree/fiber';
import type { TreeBoundary } from './treeBoundary';

/** What counts as inside: its `nodes()`, and everything beneath them. While there are none, the handler never fires. */
export type Boundary = TreeBoundary | NamedBoundary;

/** The nodes that a user names, by refs or by a function. */
export class NamedBoundary {
  readonly instance: undefined;
  // Only development builds fill in these three, for the trace and for a warning.
  /** The wrapper whose function names the nodes; none for a hook. */
  namedFor: object | undefined;
  /** The component that calls the hook; none for a wrapper. */
  owner: Fiber | undefined;
  /** What was last given in place of a DOM node, such as a class instance. */
  nonNode: unknown;

  /** With `domOnly`, only DOM descendants of the nodes are inside, and no portals. */
  constructor(
    private name: () => unknown[],
    readonly domOnly?: boolean,
  ) {}

  nodes(): Node[] {
    const named = this.name();
    if (process.env.NODE_ENV !== 'production')
      this.nonNode = named.find((one) => Object(one) === one && !isNode(one));
    return named.filter(isNode);
  }
}

/** Every element inside a boundary whose nodes are now these. */
export function elementsInside({ domOnly, instance }: Boundary, nodes: Node[]): Element[] {
  return domOnly ? elementsWithin(nodes) : elementsWithPortals(nodes, instance);
}
