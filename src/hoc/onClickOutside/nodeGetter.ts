import { attempt } from '../../dom/attempt';
import { isNode, pathOf } from '../../dom/nodes';
import { trailOf } from '../../gestures/trail';
import { containerOfInstance, isRenderedByAnotherCopy } from '../../react-tree/ancestors';
import { TreeBoundary } from '../../watch/treeBoundary';
import { whereInside } from '../../watch/verdict';
import type { Instance } from '../wrapping';

type Getter = (instance: Instance) => unknown;

/** How many copies of each component are mounted, in whichever wrappers. */
const copyCounts = new WeakMap<object, number>();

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
    private component: object,
    private latestGetter: () => Getter,
  ) {}

  /** Call it with 1 when the wrapper mounts, and with -1 when it unmounts. */
  countCopy(change: 1 | -1): void {
    copyCounts.set(this.component, (copyCounts.get(this.component) ?? 0) + change);
  }

  /** Call it when the wrapper has rendered. */
  renew(): void {
    // It may not be ready yet. If it still throws at an event, that is reported.
    this.fromWrapperRender = attempt(this.latestGetter);
    this.fromLaterRender = undefined;
  }

  nodeFor(instance: Instance): unknown {
    // One that an effect stores was not there to be kept.
    if (!this.fromWrapperRender) return this.latestGetter.call(undefined)(instance);
    let keptNode: unknown;
    for (const getter of [this.fromWrapperRender, this.fromLaterRender]) {
      keptNode = getter?.(instance) || keptNode;
      if (keptNode && !this.wasRemoved(keptNode)) return keptNode;
    }
    const getter = this.latestGetter.call(undefined);
    const node = getter(instance);
    if (isNode(node) && node !== keptNode && this.seemsAnotherCopys(node)) return null;
    this.fromLaterRender = getter;
    return node;
  }

  private seemsAnotherCopys(node: Node): boolean {
    if (this.wasRemoved(node) || isRenderedByAnotherCopy(node, this.wrapper)) return true;
    const boundary = new TreeBoundary(this.wrapper);
    const ownNodes = boundary.nodes();
    // A copy with no wrapper is not counted, so one that shows nothing can't be sure that it is the only one.
    if (!ownNodes.length) return true;
    const isOnlyCopy = copyCounts.get(this.component) === 1;
    return !isOnlyCopy && !whereInside(trailOf(pathOf(node)), boundary, ownNodes);
  }

  /** Tests mount into detached containers, where no node is connected. */
  private wasRemoved(node: unknown): boolean {
    return isNode(node) && !node.isConnected && containerOfInstance(this.wrapper).isConnected;
  }
}
