import { attempt } from '../dom/attempt';
import { read } from '../dom/nodes';
import { climbAround } from '../react-tree/ancestors';
import type { Rules } from '../watch/rules';
import type { Switches } from './switches';

interface LayerWatcher {
  rules: Rules | undefined;
  switches: Switches;
}

/** The enabled watchers that have `listenEsc` or `onlyTopmost`, oldest first. */
export const layerWatchers = new Set<LayerWatcher>();

/** A layer is one of those watchers, while its component renders something. */
interface Layer {
  watcher: LayerWatcher;
  instance: object | undefined;
  nodes: Set<Node>;
}

function layerOf(watcher: LayerWatcher): Layer {
  const { rules } = watcher;
  const boundary = rules?.boundary;
  return { watcher, instance: boundary?.instance, nodes: new Set(attempt(() => boundary?.nodes())) };
}

export function currentLayers(): Layer[] {
  return [...layerWatchers].map(layerOf).filter(({ nodes }) => nodes.size);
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
 * The layers that contain another layer. Each layer is recorded on all of its ancestors. A layer then contains another
 * if a different layer is recorded on its instance or on one of its nodes.
 */
function layersAroundAnother(layers: Layer[]): Layer[] {
  const layersBeneath = new Map<object | undefined, Layer[]>();
  for (const layer of layers) {
    climbAround(outermostNodesOf(layer), layer.instance, (ancestor) => {
      const beneath = layersBeneath.get(ancestor) || [];
      // Two are enough: whichever layer owns this ancestor, at least one of them is a different one. Everything above
      // has two by now as well, so the climb can stop, which keeps the cost linear.
      if (beneath.length === 2 || beneath.includes(layer)) return false;
      layersBeneath.set(ancestor, [...beneath, layer]);
      return true;
    });
  }
  return layers.filter((layer) =>
    [layer.instance, ...layer.nodes].some((part) =>
      (layersBeneath.get(part) || []).some((other) => other !== layer),
    ),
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

/** The watcher of the newest layer that has none inside it. */
export function topOf(layers: Layer[]): LayerWatcher | undefined {
  const outer = new Set([...layersAroundAnother(layers), ...layersIncludingAnother(layers)]);
  // Two hooks can each have a ref within the other's, and then all are outer ones.
  const top = layers.filter((layer) => !outer.has(layer)).pop() || layers[layers.length - 1];
  return top?.watcher;
}
