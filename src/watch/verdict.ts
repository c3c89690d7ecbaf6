import { attempt } from '../dom/attempt';
import { isNode } from '../dom/nodes';
import { isOnScrollbar } from '../dom/scrollbar';
import { trailFor } from '../gestures/probe';
import type { Snapshot } from '../gestures/snapshot';
import { Route, type Trail } from '../gestures/trail';
import type { Boundary } from './boundary';
import { Reason } from './reasons';
import type { Rules } from './rules';

function routeWithin(trail: Trail, { domOnly }: Boundary, node: Node): Route | undefined {
  const route = trail.routeToNode(node);
  return domOnly && route === Route.Portal ? undefined : route;
}

/** How the trail's target is inside a boundary whose nodes are now these, if it is. */
export function whereInside(trail: Trail, boundary: Boundary, nodes: Node[]): Reason | undefined {
  let route = trail.routeToInstance(boundary.owner);
  if (!boundary.isKnownByOwner) for (const node of nodes) route = routeWithin(trail, boundary, node) || route;
  if (route === Route.Portal) return Reason.InsideThroughPortal;
  if (route === Route.Box) return Reason.InsideByBox;
  return route && Reason.Inside;
}

function isScrollbarPress(snapshot: Snapshot): boolean {
  // The measuring reads many properties, any of which a form's field may shadow.
  return (snapshot.isOnScrollbar ??= !!attempt(() => isOnScrollbar(snapshot.event, snapshot.path[0])));
}

/** Why an event's own target is not outside, if it isn't. It is asked before the page's handlers run. */
export function verdictOn(snapshot: Snapshot, rules: Rules, nodes: Node[]): Reason | undefined {
  if (!nodes.length) return Reason.NothingShown;
  if (rules.excludeScrollbar && isScrollbarPress(snapshot)) return Reason.Scrollbar;

  const trail = trailFor(snapshot);
  const isIgnored = trail.hasClass(rules.ignoredClasses);
  const reason = whereInside(trail, rules.boundary, nodes) || (isIgnored ? Reason.IgnoreClass : undefined);

  const { checkInOutside } = rules;
  const target = snapshot.path[0];
  if (!checkInOutside || !isNode(target)) return reason;
  return checkInOutside(target as HTMLElement, !reason) ? undefined : reason || Reason.CheckInOutside;
}
