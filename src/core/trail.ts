import { addOwners } from '../react-tree/owners';
import { ELEMENT, pathOf } from './dom';

/** All that a target is inside of, taken at one moment. Each instance then needs only a lookup. */
export interface Trail {
  /** The DOM nodes and React instances above the target, through portals and nested roots; innermost first. */
  members: Set<unknown>;
  /** Whether the target or one of its DOM ancestors had this class. */
  hasClass(name: string): boolean;
}

export function trailOf(path: Node[]): Trail {
  const members = new Set<unknown>();
  // An event's path ends at a frame's document, and sometimes at a shadow root.
  const paths = [path, pathOf(path[path.length - 1])];
  for (const nodes of paths) {
    for (const node of nodes) {
      if (members.has(node)) continue;
      members.add(node);
      if (node !== document) addOwners(node, members, (container) => paths.push(pathOf(container)));
    }
  }

  // Read now, as a handler may change a class before the event reaches the document.
  let classes = '';
  for (const node of path as Element[])
    if (node.nodeType === ELEMENT) classes += ` ${node.getAttribute('class') || ''}`;
  const answers = new Map<string, boolean>();
  function hasClass(name: string): boolean {
    let answer = answers.get(name);
    if (answer === undefined)
      answers.set(name, (answer = !!name && classes.includes(name) && classes.split(/\s/).includes(name)));
    return answer;
  }
  return { members, hasClass };
}
