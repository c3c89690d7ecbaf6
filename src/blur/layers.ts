import { attempt } from '../dom/attempt';
import { isDomElementChild } from '../dom/isDomElementChild';
import type { Gesture } from '../gestures/snapshot';
import { climbAround } from '../react-tree/ancestors';
import type { Rules } from '../watch/rules';

/** A watcher that listens for Escape. */
export interface Layer {
  rules: Rules | undefined;
}

/** In the order in which they were armed. */
export const layers = new Set<Layer>();

const tops = new WeakMap<Gesture, Layer | undefined>();

/** A layer with what it shows now. */
interface Shown {
  layer: Layer;
  owner?: object;
  nodes: Set<Node>;
}

function show(layer: Layer): Shown {
  const { boundary } = layer.rules as Rules;
  return { layer, owner: boundary.owner, nodes: new Set(attempt(() => boundary.nodes())) };
}

/** A hook's refs may lie within each other. What a component renders comes as its outermost nodes already. */
function outermost({ owner, nodes }: Shown): Node[] {
  const all = [...nodes];
  return owner
    ? all
    : all.filter((node) => !all.some((other) => other !== node && isDomElementChild(other, node)));
}

/**
 * For each node and instance, up to two of the layers that are inside it: enough to tell whether there is
 * one besides a given layer. No ancestor is entered more than twice, so the cost stays linear.
 */
function layersBeneath(shown: Shown[]): Map<unknown, Shown[]> {
  const beneath = new Map<unknown, Shown[]>();
  for (const one of shown) {
    climbAround(outermost(one), one.owner, {
      enter(ancestor) {
        const known = beneath.get(ancestor) || [];
        return known.length < 2 && known[0] !== one && !!beneath.set(ancestor, [...known, one]);
      },
    });
  }
  return beneath;
}

/** The layers that have all the nodes of another, and more. On Preact, that is how an inner portal shows. */
function layersSharingNodes(shown: Shown[]): Set<Shown> {
  const largestFirst = [...shown].sort((one, other) => other.nodes.size - one.nodes.size);
  const smallestEndingAt = new Map(largestFirst.map((one) => [[...one.nodes].pop(), one]));
  const hasAllOf = ({ nodes }: Shown, inner?: Shown): boolean =>
    !!inner && inner.nodes.size < nodes.size && [...inner.nodes].every((node) => nodes.has(node));
  return new Set(
    shown.filter((outer) => [...outer.nodes].some((node) => hasAllOf(outer, smallestEndingAt.get(node)))),
  );
}

function findTop(): Layer | undefined {
  const shown = [...layers].map(show).filter(({ nodes }) => nodes.size);
  const beneath = layersBeneath(shown);
  const sharing = layersSharingNodes(shown);
  const hasLayerInside = (outer: Shown): boolean =>
    sharing.has(outer) ||
    [outer.owner, ...outer.nodes].some((part) => (beneath.get(part) || []).some((inner) => inner !== outer));

  const top = shown.filter((one) => !hasLayerInside(one)).pop() || shown.pop();
  return top && top.layer;
}

/**
 * The most recently armed layer that has none inside it. The first answer holds for the whole keystroke,
 * or closing the top layer would hand the same Escape to the next.
 */
export function topLayer(keystroke: Gesture): Layer | undefined {
  if (!tops.has(keystroke)) tops.set(keystroke, findTop());
  return tops.get(keystroke);
}
