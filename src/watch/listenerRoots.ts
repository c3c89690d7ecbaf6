import { isSameList } from '../dom/lists';
import { isInMainDocument, isShadowRoot } from '../dom/nodes';
import { rootsOf, type Root } from '../dom/roots';
import type { Boundary } from './boundary';

/** The documents and shadow roots on which a watcher has its listeners. */
export interface ListenerRoots {
  /** The main document comes first. */
  roots: Root[];
  /** A node that identifies each root. An iframe that is rewritten keeps its document, but gets a new `<html>`. */
  ids: Node[];
}

export const NO_ROOTS: ListenerRoots = { roots: [], ids: [] };

function idOf(root: Root): Node {
  return root === document || isShadowRoot(root) ? root : root.documentElement || root;
}

/** Whether there are nodes, and both they and the listeners are in the main document alone. */
export function isAllInMainDocument(nodes: Node[], { roots }: ListenerRoots): boolean {
  return roots.length === 1 && nodes.length > 0 && nodes.every(isInMainDocument);
}

/** Where the listeners for these nodes have to move to; nothing if they can stay. */
export function newRootsFor(
  nodes: Node[],
  boundary: Boundary,
  current: ListenerRoots,
): ListenerRoots | undefined {
  const roots = rootsOf(boundary.instance ? [boundary.container(), ...nodes] : nodes);
  const ids = roots.map(idOf);
  // While nothing is in the page, the listeners stay where they are: a reloaded frame is about to be filled again.
  const canStay = nodes.some((node) => node.isConnected)
    ? isSameList(ids, current.ids)
    : roots.every((root) => current.roots.includes(root));
  return canStay ? undefined : { roots, ids };
}

export function hasNewRoot(listenerRoots: ListenerRoots, before: ListenerRoots): boolean {
  return listenerRoots !== before && listenerRoots.ids.some((id) => !before.ids.includes(id));
}
