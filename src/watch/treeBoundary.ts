import { containerOfInstance } from '../react-tree/ancestors';
import { isStillShown } from '../react-tree/fiber';
import { renderedBy, type Rendered } from '../react-tree/renderedNodes';

/** All that a mounted class instance renders. */
export class TreeBoundary {
  readonly domOnly: undefined;
  /** The last result. Checking that its fiber is still mounted is several times quicker than asking the DOM. */
  private rendered: Rendered | undefined = undefined;

  constructor(public instance: object) {}

  /** Whether the instance is among the ancestors of every target inside. Then the nodes need not be looked up. */
  get isKnownByInstance(): boolean {
    const { rendered } = this;
    return !!rendered?.fiber;
  }

  nodes(): Node[] {
    const { rendered, instance } = this;
    if (rendered?.fiber && isStillShown(rendered.fiber, instance)) return rendered.nodes;
    this.rendered = renderedBy(instance);
    return this.rendered.nodes;
  }

  /** What the instance renders into. Its root counts even while there are no nodes, or only a portal's. */
  container(): Node {
    return containerOfInstance(this.instance);
  }
}
