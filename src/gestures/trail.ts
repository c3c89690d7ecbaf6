import { hasClass, parentOf, pathOf } from '../dom/nodes';
import { climb } from '../react-tree/ancestors';

/** All that a target is inside of, taken at one moment. Each watcher then needs only a lookup. */
export interface Trail {
  /** The target and its DOM ancestors. */
  path: Node[];
  /**
   * Those, and the nodes and class instances above it in the React tree. The value tells whether the climb had left a
   * portal by then. That is exact for an instance; for a node, `isDomAncestor` has the last word.
   */
  ancestors: Map<object, boolean>;
  /** Made when `isDomAncestor` is first asked. */
  domAncestors?: Set<Node>;
  /** The answers of `isClassOnPath` so far, as most watchers ask for the same class. */
  classes: Map<string, boolean>;
}

export function trailOf(path: Node[]): Trail {
  const ancestors = new Map<object, boolean>();
  climb(path, (ancestor, isThroughPortal) => {
    if (ancestors.has(ancestor)) return false;
    ancestors.set(ancestor, isThroughPortal);
    return true;
  });
  return { path, ancestors, classes: new Map() };
}

/** Whether the node holds the target in the DOM. An event's path ends at a frame's document, but the frame holds it too. */
export function isDomAncestor(trail: Trail, node: Node): boolean {
  const { path } = trail;
  trail.domAncestors ??= new Set([...path, ...pathOf(parentOf(path[path.length - 1]))]);
  return trail.domAncestors.has(node);
}

export function isClassOnPath({ path, classes }: Trail, name: string): boolean {
  let answer = classes.get(name);
  if (answer === undefined) {
    answer = path.some((node) => hasClass(node, name));
    classes.set(name, answer);
  }
  return answer;
}
