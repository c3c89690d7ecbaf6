import type { Rules } from './rules';
import { isOnScrollbar } from './scrollbar';
import type { Sighting } from './sighting';
import { trailOf } from './trail';

/** Judges one event by its own target, for a watcher whose boundary is now these nodes. */
export function landsOutside(sighting: Sighting, rules: Rules, nodes: Node[]): boolean {
  const { event, path } = sighting;
  const { boundary, checkInOutside } = rules;
  if (rules.excludeScrollbar) {
    if (sighting.onScrollbar === undefined) sighting.onScrollbar = isOnScrollbar(event, path[0]);
    if (sighting.onScrollbar) return false;
  }

  const { members, hasClass } = sighting.trail || (sighting.trail = trailOf(path));
  const isOutside = !(
    members.has(boundary.owner) ||
    nodes.some((node) => (boundary.domOnly ? path.includes(node) : members.has(node))) ||
    rules.ignoredClasses.some(hasClass)
  );
  return checkInOutside ? !!checkInOutside(path[0] as HTMLElement, isOutside) : isOutside;
}
