import { containerOfInstance } from '../react-tree/ancestors';
import { isStillShown, type Fiber } from '../react-tree/fiber';
import { renderedBy } from '../react-tree/renderedNodes';
import type { Boundary } from './boundary';

/** All that a mounted class instance renders. */
export class TreeBoundary implements Boundary {
  /** The last answer. Asking its fiber whether it still holds is several times quicker than asking the DOM. */
  private kept: Node[] | undefined = undefined;
  private keptFiber: Fiber | undefined = undefined;

  constructor(public owner: object) {}

  get isKnownByOwner(): boolean {
    return !!this.keptFiber;
  }

  nodes(): Node[] {
    if (this.kept && this.keptFiber && isStillShown(this.keptFiber, this.owner)) return this.kept;
    const { nodes, fiber } = renderedBy(this.owner);
    // A node that is not in the page yet may be put into any root, which the watcher has to keep looking for.
    this.kept = fiber && nodes[0].isConnected ? nodes : undefined;
    this.keptFiber = fiber;
    return nodes;
  }

  home(): Node {
    return containerOfInstance(this.owner);
  }
}
