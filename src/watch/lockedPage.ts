import { elementsWithClass, isInert, pressOnAncestorOf, type PressOnAncestor } from '../dom/lockedPage';
import { elementsWithin, pathOf, read } from '../dom/nodes';
import { showsAt } from '../dom/visibleBox';
import { probedRoots } from '../gestures/probe';
import type { Findings, Snapshot } from '../gestures/snapshot';
import { toArray } from '../options/check';
import { elementsInside } from './boundary';
import { Reason } from './reasons';
import type { Rules } from './rules';

/** Whether the node is locked, and a press on it would have come to this target. */
function couldFallThrough({ target, isBodyLocked }: PressOnAncestor, node: Node): boolean {
  return (isBodyLocked || isInert(node)) && pathOf(node).includes(target);
}

function isAnyPressed(elements: Element[], { target, point }: PressOnAncestor): boolean {
  const page = read(target, 'ownerDocument');
  return elements.some((element) => showsAt(element, point) && read(element, 'ownerDocument') === page);
}

function isClassPressed(name: string, press: PressOnAncestor, findings: Findings): boolean {
  const answers = (findings.classesAtPoint ??= new Map());
  const isPressedIn = (root: Document | ShadowRoot): boolean =>
    isAnyPressed(elementsWithin(elementsWithClass(root, name)), press);
  if (!answers.has(name)) answers.set(name, probedRoots().some(isPressedIn));
  return answers.get(name);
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
  if (isAnyPressed(elementsInside(rules.boundary, nodes), press)) return Reason.InsideByBox;
  if (toArray(rules.ignoredClasses).some((name) => name && isClassPressed(name, press, findings))) {
    return Reason.IgnoreClass;
  }
}
