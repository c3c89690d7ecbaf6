import {
  couldFallThrough,
  elementsWithClass,
  pressOnAncestorOf,
  type PressOnAncestor,
} from '../dom/fallThrough';
import { addIfNew } from '../dom/lists';
import { elementsWithin, read } from '../dom/nodes';
import { showsAt } from '../dom/visibleBox';
import { probedRoots } from '../gestures/probe';
import type { Measurements, Snapshot } from '../gestures/snapshot';
import { toArray } from '../options/check';
import { climb } from '../react-tree/ancestors';
import { elementsWithPortals } from '../react-tree/descendants';
import type { Boundary } from './boundary';
import { Reason } from '../gestures/reasons';
import type { Rules } from './rules';

function isPressed(element: Element, { target, point }: PressOnAncestor): boolean {
  return showsAt(element, point) && read(element, 'ownerDocument') === read(target, 'ownerDocument');
}

/** Components may be nested, so all watchers share what has been measured, and what was found at the point. */
function isBoundaryPressed(
  boundary: Boundary,
  nodes: Node[],
  press: PressOnAncestor,
  { measured, pressed }: Measurements,
): boolean {
  if (boundary.domOnly) return elementsWithin(nodes).some((element) => isPressed(element, press));
  // Innermost first: once an element is found under the pointer, its ancestors need no measuring.
  for (const element of elementsWithPortals(nodes, boundary.instance, measured).reverse()) {
    if (pressed.has(element) || !isPressed(element, press)) continue;
    climb([element], (ancestor) => addIfNew(pressed, ancestor));
  }
  return [boundary.instance, ...nodes].some((part) => part && pressed.has(part));
}

function isClassPressed(name: string, press: PressOnAncestor, { classes }: Measurements): boolean {
  const knownAnswer = classes.get(name);
  if (knownAnswer !== undefined) return knownAnswer;

  const isPressedWithin = (top: Element): boolean =>
    elementsWithin([top]).some((element) => isPressed(element, press)) && couldFallThrough(press, top);
  const answer = probedRoots().some((root) => elementsWithClass(root, name).some(isPressedWithin));
  classes.set(name, answer);
  return answer;
}

/**
 * While a select or modal has locked the page, a click on the component gets an ancestor as its target. So this checks
 * what is visible under the pointer instead.
 */
export function reasonOnLockedPage(
  { event, path, cache }: Snapshot,
  rules: Rules,
  nodes: Node[],
): Reason | undefined {
  if (cache.pressOnAncestor === undefined) cache.pressOnAncestor = pressOnAncestorOf(event, path[0]);
  const press = cache.pressOnAncestor;
  if (!press || !nodes.some((node) => couldFallThrough(press, node))) return;

  cache.measurements ||= { measured: new Set(), pressed: new Set(), classes: new Map() };
  const { measurements } = cache;
  if (isBoundaryPressed(rules.boundary, nodes, press, measurements)) return Reason.InsideOnLockedPage;
  if (toArray(rules.ignoredClasses).some((name) => name && isClassPressed(name, press, measurements))) {
    return Reason.IgnoreClass;
  }
}
