import { attempt } from '../dom/attempt';
import { isNode, pathOf } from '../dom/nodes';
import { isOnScrollbar } from '../dom/scrollbar';
import { beginsUserGesture, isScripted, type Snapshot } from '../gestures/snapshot';
import { isClassOnPath, isDomAncestor, ancestryOf, type Ancestry } from '../gestures/ancestry';
import type { Names } from '../options/check';
import type { Boundary } from './boundary';
import { reasonOnLockedPage } from './lockedPage';
import { Reason } from '../gestures/reasons';
import type { Rules } from './rules';

export function ancestryOfEvent({ cache, path }: Snapshot): Ancestry {
  cache.ancestry ||= ancestryOf(path);
  return cache.ancestry;
}

/** Whether the target is inside the boundary, and if so, whether directly or through a portal. */
export function whereInside(ancestry: Ancestry, boundary: Boundary, nodes: Node[]): Reason | undefined {
  if (boundary.instance) {
    const isThroughPortal = ancestry.ancestors.get(boundary.instance);
    if (isThroughPortal !== undefined) return isThroughPortal ? Reason.InsideThroughPortal : Reason.Inside;
    if (boundary.isKnownByInstance) return;
  }

  const node = nodes.find((one) => ancestry.ancestors.has(one));
  if (!node) return;
  if (isDomAncestor(ancestry, node)) return Reason.Inside;
  if (!boundary.domOnly) return Reason.InsideThroughPortal;
}

/** The same question for any node, as the page is now. */
export function isNodeInside(node: Node | null | undefined, boundary: Boundary, nodes: Node[]): boolean {
  return !!whereInside(ancestryOf(pathOf(node)), boundary, nodes);
}

function isScrollbarPress(snapshot: Snapshot): boolean {
  const { event, path, cache } = snapshot;
  // The measuring reads many properties, any of which a form's field may shadow.
  if (cache.isOnScrollbar === undefined)
    cache.isOnScrollbar = !!attempt(() => isOnScrollbar(event, isScripted(snapshot), path[0]));
  return cache.isOnScrollbar;
}

function isIgnored(ancestry: Ancestry, classes: Names): boolean {
  return Array.isArray(classes)
    ? classes.some((name) => isClassOnPath(ancestry, name))
    : isClassOnPath(ancestry, classes as string);
}

function reasonByPosition(snapshot: Snapshot, rules: Rules, nodes: Node[]): Reason | undefined {
  const ancestry = ancestryOfEvent(snapshot);
  const inside = whereInside(ancestry, rules.boundary, nodes);
  if (inside) return inside;
  if (isIgnored(ancestry, rules.ignoredClasses)) return Reason.IgnoreClass;
  return reasonOnLockedPage(snapshot, rules, nodes);
}

/** Why an event's target doesn't count as outside, or nothing if it does. This runs before the page's handlers. */
export function reasonByTarget(snapshot: Snapshot, rules: Rules, nodes: Node[]): Reason | undefined {
  if (!nodes.length) return Reason.NothingShown;
  if (rules.excludeScrollbar && isScrollbarPress(snapshot)) return Reason.Scrollbar;

  const reason = reasonByPosition(snapshot, rules, nodes);
  const { checkInOutside } = rules;
  const target = snapshot.path[0];
  if (!checkInOutside || !isNode(target)) return reason;
  const isOutside = checkInOutside(target as HTMLElement, !reason);
  return isOutside ? undefined : reason || Reason.CheckInOutside;
}

/**
 * Records that the component rendered nothing as a key went down, so that the key which shows it doesn't also close it.
 * The target doesn't matter for that, so `checkInOutside` isn't called.
 */
export function noteIfNothingShown(watcher: object, snapshot: Snapshot, { boundary }: Rules): void {
  if (snapshot.type !== 'keydown' || !beginsUserGesture(snapshot)) return;
  const [start] = snapshot.gesture.starts;
  if (attempt(() => !boundary.nodes().length)) start?.set(watcher, Reason.NothingShown);
}
