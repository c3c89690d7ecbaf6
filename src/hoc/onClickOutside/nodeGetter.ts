import { attempt } from '../../dom/attempt';
import { isNode } from '../../dom/nodes';
import { check, FUNCTION } from '../../options/check';
import { containerOfInstance, isRenderedByAnotherInstance } from '../../react-tree/ancestors';
import { TreeBoundary } from '../../watch/treeBoundary';
import { isNodeInside } from '../../watch/target';
import type { Instance } from '../../react-tree/instance';
import { API } from './options';

type Getter = (instance: Instance) => unknown;

/** How many instances of each component are mounted, in whichever wrappers. */
const instanceCounts = new WeakMap<object, number>();

/** Tests mount into detached containers, where no node is connected. */
function wasRemoved(node: unknown, wrapper: object): boolean {
  return isNode(node) && !node.isConnected && containerOfInstance(wrapper).isConnected;
}

function mayBelongToAnotherInstance(node: Node, { wrapper, component }: NodeGetter): boolean {
  if (wasRemoved(node, wrapper) || isRenderedByAnotherInstance(node, wrapper)) return true;
  const boundary = new TreeBoundary(wrapper);
  const ownNodes = boundary.nodes();
  // This instance renders nothing, so the node may belong to an instance that was mounted without the HOC.
  // `instanceCounts` doesn't include those.
  if (!ownNodes.length) return true;
  const isOnlyInstance = instanceCounts.get(component) === 1;
  return !isOnlyInstance && !isNodeInside(node, boundary, ownNodes);
}

function newestGetter({ setClickOutsideRef }: NodeGetter): Getter {
  const getter = setClickOutsideRef();
  check(API, 'what config.setClickOutsideRef() returns', getter, FUNCTION);
  return getter;
}

/**
 * Finds the node that `config.setClickOutsideRef()(instance)` names. Users often write `Menu.getNode = () => node` in a
 * function component's body, so each render of any instance overwrites the getter. That is why each instance keeps its
 * getters for as long as they give a node.
 */
export class NodeGetter {
  /** The getter that was in place when the wrapper last rendered. */
  private fromWrapperRender: Getter | undefined;
  /** One from a later render of the component alone, which closes over newer state. */
  private fromLaterRender: Getter | undefined;

  constructor(
    readonly wrapper: object,
    readonly component: object,
    readonly setClickOutsideRef: () => Getter,
  ) {}

  /** Call it with 1 when the wrapper mounts, and with -1 when it unmounts. */
  countInstance(change: 1 | -1): void {
    instanceCounts.set(this.component, (instanceCounts.get(this.component) || 0) + change);
  }

  /** Call it when the wrapper has rendered. */
  renew(): void {
    // It may not be ready yet. If it still throws at an event, that is reported.
    this.fromWrapperRender = attempt(() => newestGetter(this));
    this.fromLaterRender = undefined;
  }

  nodeFor(instance: Instance): unknown {
    // A getter that an effect stores was not there yet when the wrapper rendered.
    if (!this.fromWrapperRender) return newestGetter(this)(instance);

    let removedNode: unknown;
    let haveAllThrown = true;
    for (const getter of [this.fromWrapperRender, this.fromLaterRender]) {
      const result = getter && attempt(() => ({ node: getter(instance) }));
      if (!result) continue;
      haveAllThrown = false;
      if (!result.node) continue;
      if (!wasRemoved(result.node, this.wrapper)) return result.node;
      removedNode = result.node;
    }
    // A getter may throw once its nodes have gone, or belong to another instance. So it is an error only if all of them throw.
    if (haveAllThrown) return this.newestNode(instance, removedNode);
    return attempt(() => this.newestNode(instance, removedNode));
  }

  /** The newest getter is that of whichever instance rendered last, so its node may not be this one's. */
  private newestNode(instance: Instance, ownRemovedNode: unknown): unknown {
    const getter = newestGetter(this);
    const node = getter(instance);
    if (isNode(node) && node !== ownRemovedNode && mayBelongToAnotherInstance(node, this)) return null;
    this.fromLaterRender = getter;
    return node;
  }
}
