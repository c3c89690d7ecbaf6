import { attempt } from '../../dom/attempt';
import { isNode, pathOf } from '../../dom/nodes';
import { trailOf } from '../../gestures/trail';
import { check, FUNCTION } from '../../options/check';
import { containerOfInstance, isRenderedByAnotherCopy } from '../../react-tree/ancestors';
import { TreeBoundary } from '../../watch/treeBoundary';
import { whereInside } from '../../watch/verdict';
import type { Instance } from '../wrapping';
import { API } from './options';

type Getter = (instance: Instance) => unknown;

/** How many copies of each component are mounted, in whichever wrappers. */
const copyCounts = new WeakMap<object, number>();

/** Tests mount into detached containers, where no node is connected. */
function wasRemoved(node: unknown, wrapper: object): boolean {
  return isNode(node) && !node.isConnected && containerOfInstance(wrapper).isConnected;
}

function seemsAnotherCopys(node: Node, { wrapper, component }: NodeGetter): boolean {
  if (wasRemoved(node, wrapper) || isRenderedByAnotherCopy(node, wrapper)) return true;
  const boundary = new TreeBoundary(wrapper);
  const ownNodes = boundary.nodes();
  // A copy with no wrapper is not counted, so one that shows nothing can't be sure that it is the only one.
  if (!ownNodes.length) return true;
  const isOnlyCopy = copyCounts.get(component) === 1;
  return !isOnlyCopy && !whereInside(trailOf(pathOf(node)), boundary, ownNodes);
}

function newestGetter({ outerCall }: NodeGetter): Getter {
  const getter = outerCall();
  check(API, 'what config.setClickOutsideRef() returns', getter, FUNCTION);
  return getter;
}

/**
 * Finds the node that `config.setClickOutsideRef()(instance)` names. A function component stores a new getter on
 * itself at each render, and all its copies use the same place. So getters are kept for as long as they give a node.
 */
export class NodeGetter {
  /** The one from the wrapper's render. Then one from a later render of the component alone, which closes over newer state. */
  private kept: (Getter | undefined)[] = [];

  constructor(
    readonly wrapper: object,
    readonly component: object,
    readonly outerCall: () => Getter,
  ) {}

  /** Call it with 1 when the wrapper mounts, and with -1 when it unmounts. */
  countCopy(change: 1 | -1): void {
    copyCounts.set(this.component, (copyCounts.get(this.component) || 0) + change);
  }

  /** Call it when the wrapper has rendered. */
  renew(): void {
    // It may not be ready yet. If it still throws at an event, that is reported.
    this.kept = [attempt(() => newestGetter(this))];
  }

  nodeFor(instance: Instance): unknown {
    const { kept } = this;
    // One that an effect stores was not there to be kept.
    if (!kept[0]) return newestGetter(this)(instance);
    let keptNode: unknown;
    let hasAnswer = false;
    for (const getter of kept) {
      const answer = attempt(() => [getter?.(instance)]);
      if (answer) hasAnswer = true;
      keptNode = answer?.[0] || keptNode;
      if (keptNode && !wasRemoved(keptNode, this.wrapper)) return keptNode;
    }
    const askNewest = (): unknown => {
      const getter = newestGetter(this);
      const node = getter(instance);
      if (isNode(node) && node !== keptNode && seemsAnotherCopys(node, this)) return null;
      kept[1] = getter;
      return node;
    };
    // A getter may throw once its nodes have gone, and may be another copy's. So it takes all of them to make an error.
    return hasAnswer ? attempt(askNewest) : askNewest();
  }
}
