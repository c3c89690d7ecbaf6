import { containerOfInstance } from '../react-tree/ancestors';
import { isStillShown } from '../react-tree/fiber';
import { renderedBy, type Rendered } from '../react-tree/renderedNodes';
import type { Boundary } from './boundary';

/** All that a mounted class instance renders. */
export class TreeBoundary implements Boundary {
  /** The last answer. Asking its fiber whether it still holds is several times quicker than asking the DOM. */
  private rendered: Rendered | undefined = undefined;

  constructor(public instance: object) {}

  get isKnownByInstance(): boolean {
    return !!this.rendered?.fiber;
  }

  nodes(): Node[] {
    const { rendered, instance } = this;
    if (rendered?.fiber && isStillShown(rendered.fiber, instance)) return rendered.nodes;
    this.rendered = renderedBy(instance);
    return this.rendered.nodes;
  }

  container(): Node {
    return containerOfInstance(this.instance);
  }
}
