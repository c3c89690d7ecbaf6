import { attempt } from '../dom/attempt';
import { isNode } from '../dom/nodes';
import { isOnScrollbar } from '../dom/scrollbar';
import { beginsRealGesture, isScripted, type Snapshot } from '../gestures/snapshot';
import { isClassOnPath, isDomAncestor, trailOf, type Trail } from '../gestures/trail';
import type { Names } from '../options/check';
import type { Boundary } from './boundary';
import { reasonOnLockedPage } from './lockedPage';
import { Reason } from './reasons';
import type { Rules } from './rules';

export function trailOfEvent({ findings, path }: Snapshot): Trail {
  return (findings.trail ??= trailOf(path));
}

/** How the trail's target is inside a boundary whose nodes are now these, if it is. */
export function whereInside(trail: Trail, boundary: Boundary, nodes: Node[]): Reason | undefined {
  if (boundary.instance) {
    const isThroughPortal = trail.ancestors.get(boundary.instance);
    if (isThroughPortal !== undefined) return isThroughPortal ? Reason.InsideThroughPortal : Reason.Inside;
    if (boundary.isKnownByInstance) return;
  }

  const node = nodes.find((one) => trail.ancestors.has(one));
  if (!node) return;
  if (isDomAncestor(trail, node)) return Reason.Inside;
  if (!boundary.domOnly) return Reason.InsideThroughPortal;
}

function isScrollbarPress(snapshot: Snapshot): boolean {
  const { event, path, findings } = snapshot;
  // The measuring reads many properties, any of which a form's field may shadow.
  if (findings.isOnScrollbar === undefined)
    findings.isOnScrollbar = !!attempt(() => isOnScrollbar(event, isScripted(snapshot), path[0]));
  return findings.isOnScrollbar;
}

function isIgnored(trail: Trail, classes: Names): boolean {
  return Array.isArray(classes)
    ? classes.some((name) => isClassOnPath(trail, name))
    : isClassOnPath(trail, classes as string);
}

/** Why an event's own target is not outside, if it isn't. It is asked before the page's handlers run. */
export function verdictOn(snapshot: Snapshot, rules: Rules, nodes: Node[]): Reason | undefined {
  if (!nodes.length) return Reason.NothingShown;
  if (rules.excludeScrollbar && isScrollbarPress(snapshot)) return Reason.Scrollbar;

  const trail = trailOfEvent(snapshot);
  const reason =
    whereInside(trail, rules.boundary, nodes) ??
    (isIgnored(trail, rules.ignoredClasses)
      ? Reason.IgnoreClass
      : reasonOnLockedPage(snapshot, rules, nodes));
  const { checkInOutside } = rules;
  const target = snapshot.path[0];
  if (!checkInOutside || !isNode(target)) return reason;
  return checkInOutside(target as HTMLElement, !reason) ? undefined : (reason ?? Reason.CheckInOutside);
}

/** A key may be about to show the component. Its target doesn't matter for that, so `checkInOutside` is not asked. */
export function noteIfNothingShown(watcher: object, snapshot: Snapshot, { boundary }: Rules): void {
  if (snapshot.type !== 'keydown' || !beginsRealGesture(snapshot)) return;
  const [start] = snapshot.gesture.starts;
  if (attempt(() => !boundary.nodes().length)) start?.set(watcher, Reason.NothingShown);
}
