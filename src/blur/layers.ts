import { attempt } from '../dom/attempt';
import { read } from '../dom/nodes';
import type { Gesture } from '../gestures/snapshot';
import { climbAround } from '../react-tree/ancestors';
import type { Rules } from '../watch/rules';

interface EscapeWatcher {
  rules: Rules | undefined;
}

/** The watchers that listen for Escape, in the order in which they started to. */
export const escapeWatchers = new Set<EscapeWatcher>();

/** One of those that shows something now. */
interface Layer {
  watcher: EscapeWatcher;
  instance?: object;
  nodes: Set<Node>;
}

function layerOf(watcher: EscapeWatcher): Layer {
  const boundary = watcher.rules?.boundary;
  return { watcher, instance: boundary?.instance, nodes: new Set(attempt(() => boundary?.nodes())) };
}

function hasAncestorAmong(node: Node, nodes: Set<Node>): boolean {
  let ancestor = read(node, 'parentNode');
  while (ancestor && !nodes.has(ancestor)) ancestor = read(ancestor, 'parentNode');
  return !!ancestor;
}

/** A hook's refs may lie within each other. Only the outermost say where the layer is. */
function outermostNodesOf({ instance, nodes }: Layer): Node[] {
  if (instance || nodes.size === 1) return [...nodes];
  return [...nodes].filter((node) => !hasAncestorAmong(node, nodes));
}

/**
 * The layers that are around another. Each layer climbs from its nodes, and signs every ancestor on the way.
 * A layer is then around another if its instance, or one of its nodes, bears a signature that is not its own.
 */
function layersAroundAnother(layers: Layer[]): Layer[] {
  const signatures = new Map<object | undefined, Layer[]>();
  for (const layer of layers) {
    climbAround(outermostNodesOf(layer), layer.instance, (ancestor) => {
      const signed = signatures.get(ancestor) ?? [];
      // Two are enough: whichever layer has this ancestor, at least one of them is not its own. All that is above has
      // two by now as well, so the climb can stop, which keeps the cost linear.
      if (signed.length === 2 || signed.includes(layer)) return false;
      signatures.set(ancestor, [...signed, layer]);
      return true;
    });
  }
  return layers.filter((layer) =>
    [layer.instance, ...layer.nodes].some((part) => signatures.get(part)?.some((signer) => signer !== layer)),
  );
}

function hasAllNodesAndMore({ nodes }: Layer, other: Layer | undefined): boolean {
  return !!other && other.nodes.size < nodes.size && [...other.nodes].every((node) => nodes.has(node));
}

/**
 * The layers that have all the nodes of another, and more. On Preact no climb leads out of a portal, so this is
 * the only sign that a layer in a portal is inside its parent.
 */
function layersIncludingAnother(layers: Layer[]): Layer[] {
  // To spare comparing all pairs, each layer is filed under its last node, which a layer that includes it must have.
  // Where two share that node the smaller stays: layers nest, so what includes the larger includes it too.
  const byLastNode = new Map<Node | undefined, Layer>();
  for (const layer of [...layers].sort((one, other) => other.nodes.size - one.nodes.size)) {
    byLastNode.set([...layer.nodes].pop(), layer);
  }
  return layers.filter((layer) =>
    [...layer.nodes].some((node) => hasAllNodesAndMore(layer, byLastNode.get(node))),
  );
}

function findTop(): Layer | undefined {
  const layers = [...escapeWatchers].map(layerOf).filter(({ nodes }) => nodes.size);
  const outer = new Set([...layersAroundAnother(layers), ...layersIncludingAnother(layers)]);
  // Two hooks can each have a ref within the other's, and then all are outer ones.
  return layers.filter((layer) => !outer.has(layer)).pop() ?? layers.pop();
}

const tops = new WeakMap<Gesture, EscapeWatcher | undefined>();

/**
 * The newest layer that has none inside it. The first answer holds for the whole keystroke,
 * or closing the top layer would hand the same Escape to the next.
 */
export function topLayer(keystroke: Gesture): EscapeWatcher | undefined {
  if (!tops.has(keystroke)) tops.set(keystroke, findTop()?.watcher);
  return tops.get(keystroke);
}
