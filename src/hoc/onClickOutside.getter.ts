import { attempt } from '../dom/attempt';
import { isNode } from '../dom/nodes';
import { containerOfInstance, isRenderedByAnotherCopy } from '../react-tree/ancestors';
import type { Instance } from './wrapping';

type Getter = (instance: Instance) => unknown;

/**
 * Finds the node that `config.setClickOutsideRef()(instance)` names. A function component stores a new getter on
 * itself at each render, and all its copies use the same place. So getters are kept for as long as they give a node.
 */
export class NodeGetter {
  private fromWrapperRender?: Getter;
  /** The component may render by itself, with a getter that closes over newer state. */
  private fromLaterRender?: Getter;

  constructor(
    private wrapper: object,
    private latestGetter: () => Getter,
  ) {}

  /** Call it when the wrapper has rendered. */
  renew(): void {
    // It may not be ready yet. If it still throws at an event, that is reported.
    this.fromWrapperRender = attempt(this.latestGetter);
    this.fromLaterRender = undefined;
  }

  nodeFor(instance: Instance): unknown {
    for (const getter of [this.fromWrapperRender, this.fromLaterRender]) {
      const node = getter?.(instance);
      if (node && !this.wasRemoved(node)) return node;
    }
    const getter = this.latestGetter.call(undefined);
    const node = getter(instance);
    if (isNode(node) && isRenderedByAnotherCopy(node, this.wrapper)) return null;
    this.fromLaterRender = getter;
    return node;
  }

  /** Tests mount into detached containers, where no node is connected. */
  private wasRemoved(node: unknown): boolean {
    return isNode(node) && !node.isConnected && containerOfInstance(this.wrapper).isConnected;
  }
}
