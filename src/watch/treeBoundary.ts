import { isInMainDocument } from '../dom/nodes';
import { homeOf } from '../react-tree/ancestors';
import { renderedBy } from '../react-tree/renderedNodes';
import type { Boundary } from './boundary';

/** All that a mounted class instance renders. */
export class TreeBoundary implements Boundary {
  /** The last answer, so that the fibers are walked again only when its node has left the page. */
  private kept: Node[] | undefined = undefined;

  constructor(public owner: object) {}

  nodes(): Node[] {
    if (this.kept && isInMainDocument(this.kept[0])) return this.kept;
    const { nodes, isLasting } = renderedBy(this.owner);
    this.kept = isLasting && isInMainDocument(nodes[0]) ? nodes : undefined;
    return nodes;
  }

  home(): Node {
    return homeOf(this.owner);
  }
}
