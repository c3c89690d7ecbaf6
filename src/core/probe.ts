import { isWindow, listenFirst, pathOf, type Cleanup, type Root } from './dom';
import { forgetMissed, sight } from './gesture';
import { isSameList } from './lists';
import type { Sighting } from './sighting';

/** A watcher's look at an event, taken before the page's own handlers can change anything. */
export type Judge = (sighting: Sighting) => void;

/** The watchers of one window or shadow root that listen for the same events. */
interface Group {
  types: readonly string[];
  judges: Set<Judge>;
  /** The events that they judge. */
  judged: string[];
  /** These too, and those that only tell one gesture from the next. */
  probed: string[];
}

export const sightings = new WeakMap<Event, Sighting>();

const groupsByRoot = new WeakMap<Root, Group[]>();
const cleanupsByRoot = new WeakMap<Root, Record<string, Cleanup>>();

/** The event's path as the current listener sees it. A plain `{ target }` from a test has one too. */
export function pathOfEvent(event: Event): Node[] {
  const path = event.composedPath ? (event.composedPath() as Node[]) : [];
  if (isWindow(path[path.length - 1])) path.pop();
  return path.length ? path : pathOf(event.target as Node);
}

/** Takes note of an event that was under way before the probe listened, so its gesture is known to be old. */
export function adopt(event: Event | undefined): void {
  if (event && event.eventPhase && !sightings.has(event))
    sightings.set(event, sight(event, pathOfEvent(event), 0));
}

function onProbed(root: Root, event: Event): void {
  const path = pathOfEvent(event);
  let sighting = sightings.get(event);
  if (root.defaultView || root === path[path.length - 1]) {
    sightings.set(event, (sighting = sight(event, path)));
  } else if (sighting && !sighting.path.includes(root)) {
    // A closed shadow root shows more of the path than the window did.
    sighting.path = path;
    sighting.trail = sighting.onScrollbar = undefined;
  } else {
    return;
  }

  // Judges run users' functions. One that throws must not stop the rest.
  const errors: unknown[] = [];
  for (const { judged, judges } of groupsByRoot.get(root)!) {
    if (!judged.includes(sighting.type)) continue;
    for (const judge of judges) {
      try {
        judge(sighting);
      } catch (error) {
        errors.push(error);
      }
    }
  }
  if (errors.length) throw errors[0];
}

function groupFor(types: readonly string[]): Group {
  // Who hears only the beginning of a press needs nothing of its end, nor of keys and focus.
  const needsMore = types.some((type) => !/(pointer|mouse)down|touchstart/.test(type));
  const judged = [...types, 'pointerdown', 'blur', ...(needsMore ? ['mousedown', 'pointerup'] : [])];
  return {
    types,
    judges: new Set(),
    judged,
    probed: needsMore ? [...judged, 'click', 'keydown', 'keyup'] : judged,
  };
}

/** The types that this group needs and no other does. */
function ownTypes(group: Group, others: Group[]): string[] {
  return [...new Set(group.probed)].filter((type) => !others.some(({ probed }) => probed.includes(type)));
}

function join(root: Root, types: readonly string[]): Group {
  const groups = groupsByRoot.get(root) || [];
  let group = groups.find((one) => isSameList(one.types, types));
  if (!group) {
    const cleanups = cleanupsByRoot.get(root) || {};
    cleanupsByRoot.set(root, cleanups);
    groupsByRoot.set(root, [...groups, (group = groupFor(types))]);
    for (const type of ownTypes(group, groups)) {
      forgetMissed(type);
      cleanups[type] = listenFirst(root, type, (event) => onProbed(root, event));
    }
  }
  return group;
}

function dissolve(root: Root, group: Group): void {
  const others = groupsByRoot.get(root)!.filter((one) => one !== group);
  groupsByRoot.set(root, others);
  for (const type of ownTypes(group, others)) cleanupsByRoot.get(root)![type]();
}

/** Shows `judge` the events that bear on these types, through one shared listener for each type and root. */
export function probe(root: Root, types: readonly string[], judge: Judge): Cleanup {
  const group = join(root, types);
  group.judges.add(judge);
  return () => {
    group.judges.delete(judge);
    if (!group.judges.size) dissolve(root, group);
  };
}
