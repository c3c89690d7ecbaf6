import { pathOf } from './dom';
import { peekNodes, type Boundary } from './boundary';
import type { Gesture } from './sighting';
import { trailOf } from './trail';

/** Something that Escape closes. */
export interface Layer {
  boundary?: Boundary;
}

/** In the order in which they were armed. */
export const layers = new Set<Layer>();

const tops = new WeakMap<Gesture, Layer | undefined>();

interface Placed {
  layer: Layer;
  /** The layer's owner and nodes. */
  marks: unknown[];
  /** For each of its nodes, all that is around it, innermost first. */
  trails: unknown[][];
}

function place(layer: Layer): Placed {
  const boundary = layer.boundary!;
  const nodes = peekNodes(boundary);
  return {
    layer,
    marks: [boundary.owner, ...nodes],
    trails: nodes.map((node) => [...trailOf(pathOf(node)).members]),
  };
}

/** Two layers can share a node, so ask which of them reaches further out along the trail. */
function isWithin(inner: Placed, outer: Placed): boolean {
  // Preact's trails name no components, but there a layer's nodes include those of the layers within it.
  const [, ...innerNodes] = inner.marks;
  if (inner.marks.length < outer.marks.length && innerNodes.every((node) => outer.marks.includes(node)))
    return true;
  return inner.trails.some((trail) => {
    const reach = ({ marks }: Placed): number => Math.max(...marks.map((mark) => trail.indexOf(mark)));
    return reach(outer) > reach(inner);
  });
}

function findTop(): Layer | undefined {
  const shown = [...layers].map(place).filter(({ trails }) => trails.length);
  const newestFirst = [...shown].reverse();
  const top = newestFirst.find((outer) => !shown.some((inner) => isWithin(inner, outer))) || newestFirst[0];
  return top && top.layer;
}

/**
 * The most recently armed layer that has none inside it. The first answer holds for the whole keystroke,
 * or closing the top layer would hand the same Escape to the next.
 */
export function topLayer(gesture: Gesture): Layer | undefined {
  if (!tops.has(gesture)) tops.set(gesture, findTop());
  return tops.get(gesture);
}
