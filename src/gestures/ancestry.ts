import { hasClass, parentOf, pathOf } from '../dom/nodes';
import { climb } from '../react-tree/ancestors';

/** Everything above an event's target, recorded at one moment. Each watcher then needs only a lookup. */
export interface Ancestry {
  /** The target and its DOM ancestors. */
  path: Node[];
  /**
   * The path, and the nodes and class instances above the target in the React tree. The value tells whether a portal
   * lies in between. That is exact for an instance; for a node, use `isDomAncestor`.
   */
  ancestors: Map<object, boolean>;
  /** Made when `isDomAncestor` is first asked. */
  domAncestors?: Set<Node>;
  /** The answers of `isClassOnPath` so far, as most watchers ask for the same class. */
  classes: Map<string, boolean>;
}

export function ancestryOf(path: Node[]): Ancestry {
  const ancestors = new Map<object, boolean>();
  climb(path, (ancestor, isThroughPortal) => {
    if (ancestors.has(ancestor)) return false;
    ancestors.set(ancestor, isThroughPortal);
    return true;
  });
  return { path, ancestors, classes: new Map() };
}

/** Whether the node holds the target in the DOM. An event's path ends at a frame's document, but the frame holds it too. */
export function isDomAncestor(ancestry: Ancestry, node: Node): boolean {
  const { path } = ancestry;
  ancestry.domAncestors ||= new Set([...path, ...pathOf(parentOf(path[path.length - 1]))]);
  return ancestry.domAncestors.has(node);
}

export function isClassOnPath({ path, classes }: Ancestry, name: string): boolean {
  let answer = classes.get(name);
  if (answer === undefined) {
    answer = path.some((node) => hasClass(node, name));
    classes.set(name, answer);
  }
  return answer;
}
