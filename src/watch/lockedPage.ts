import {
  couldFallThrough,
  elementsWithClass,
  pressOnAncestorOf,
  type PressOnAncestor,
} from '../dom/fallThrough';
import { elementsWithin, read } from '../dom/nodes';
import { showsAt } from '../dom/visibleBox';
import { probedRoots } from '../gestures/probe';
import type { Measurements, Snapshot } from '../gestures/snapshot';
import { toArray } from '../options/check';
import { climb } from '../react-tree/ancestors';
import { elementsWithPortals } from '../react-tree/descendants';
import type { Boundary } from './boundary';
import { Reason } from './reasons';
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
  // Innermost first: an element that is pressed answers for its ancestors.
  for (const element of elementsWithPortals(nodes, boundary.instance, measured).reverse()) {
    if (pressed.has(element) || !isPressed(element, press)) continue;
    climb([element], (ancestor) => !pressed.has(ancestor) && !!pressed.add(ancestor));
  }
  return [boundary.instance, ...nodes].some((part) => part && pressed.has(part));
}

function isClassPressed(name: string, press: PressOnAncestor, { classes }: Measurements): boolean {
  const isPressedWithin = (top: Element): boolean =>
    elementsWithin([top]).some((element) => isPressed(element, press)) && couldFallThrough(press, top);
  if (!classes.has(name))
    classes.set(
      name,
      probedRoots().some((root) => elementsWithClass(root, name).some(isPressedWithin)),
    );
  return !!classes.get(name);
}

/** On a locked page a press can't reach the component, so it is judged by what shows at its point. */
export function reasonOnLockedPage(
  { event, path, findings }: Snapshot,
  rules: Rules,
  nodes: Node[],
): Reason | undefined {
  if (findings.pressOnAncestor === undefined) findings.pressOnAncestor = pressOnAncestorOf(event, path[0]);
  const press = findings.pressOnAncestor;
  if (!press || !nodes.some((node) => couldFallThrough(press, node))) return;

  const measurements = (findings.measurements ??= {
    measured: new Set(),
    pressed: new Set(),
    classes: new Map(),
  });
  if (isBoundaryPressed(rules.boundary, nodes, press, measurements)) return Reason.InsideByBox;
  if (toArray(rules.ignoredClasses).some((name) => name && isClassPressed(name, press, measurements))) {
    return Reason.IgnoreClass;
  }
}
