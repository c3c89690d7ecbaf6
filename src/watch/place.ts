import { isSameList } from '../dom/lists';
import { isInMainDocument, isShadowRoot } from '../dom/nodes';
import { rootsOf, type Root } from '../dom/roots';
import type { Boundary } from './boundary';

/** Where a watcher has its listeners. */
export interface Place {
  /** The main document comes first. */
  roots: Root[];
  /** What tells each root from an earlier one. A frame that is rewritten keeps its document, but not its `<html>`. */
  marks: Node[];
}

export const NOWHERE: Place = { roots: [], marks: [] };

function markOf(root: Root): Node {
  return root === document || isShadowRoot(root) ? root : (root.documentElement ?? root);
}

/** Whether there are nodes, and both they and the listeners are in the main document alone. */
export function isAllInMainDocument(nodes: Node[], { roots }: Place): boolean {
  return roots.length === 1 && nodes.length > 0 && nodes.every(isInMainDocument);
}

/** Where the listeners for these nodes have to move to; nothing if they can stay. */
export function placeFor(nodes: Node[], boundary: Boundary, current: Place): Place | undefined {
  const roots = rootsOf(boundary.instance ? [boundary.container(), ...nodes] : nodes);
  const marks = roots.map(markOf);
  // While nothing is in the page, the listeners stay where they are: a reloaded frame is about to be filled again.
  const canStay = nodes.some((node) => node.isConnected)
    ? isSameList(marks, current.marks)
    : roots.every((root) => current.roots.includes(root));
  return canStay ? undefined : { roots, marks };
}

export function hasNewRoot(place: Place, before: Place): boolean {
  return place !== before && place.marks.some((mark) => !before.marks.includes(mark));
}
