import { isNode, listen, pathOf, type Cleanup } from './dom';
import { sight } from './gesture';
import type { Sighting } from './sighting';

/** What the probe hears for any watcher, to tell one gesture from the next. */
const GESTURE_TYPES = ['pointerdown', 'mousedown', 'pointerup', 'click', 'keydown', 'blur'];

export const sightings = new WeakMap<Event, Sighting>();

/** One for each watcher, called before the page's own handlers can change anything. */
export const judges = new Set<(sighting: Sighting) => void>();

const probes = new WeakMap<EventTarget, Map<string, { users: number; remove: Cleanup }>>();

/** The event's path as the current listener sees it. A plain `{ target }` from a test has one too. */
export function pathOfEvent(event: Event): Node[] {
  const path = event.composedPath ? (event.composedPath() as Node[]) : [];
  // The window is no node.
  if (!isNode(path[path.length - 1])) path.pop();
  return path.length ? path : pathOf(event.target as Node);
}

/** Takes note of an event that was under way before the probe listened, so its gesture is known to be old. */
export function adopt(event: Event | undefined): void {
  if (event && event.eventPhase && !sightings.has(event))
    sightings.set(event, sight(event, pathOfEvent(event), 0));
}

function onProbed(event: Event): void {
  const root = event.currentTarget as Node;
  const path = pathOfEvent(event);
  let sighting = sightings.get(event);
  if (!isNode(root) || root === path[path.length - 1]) {
    sightings.set(event, (sighting = sight(event, path)));
  } else if (sighting && !sighting.path.includes(root)) {
    // A closed shadow root shows more of the path than the window did.
    Object.assign(sighting, { path, trail: undefined, onScrollbar: undefined }).spared.clear();
  } else {
    return;
  }

  // Judges run users' functions. One that throws must not stop the rest.
  const errors: unknown[] = [];
  for (const judge of judges) {
    try {
      judge(sighting);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** Has the one shared, passive capture listener hear these types on a window or shadow root. */
export function probe(target: EventTarget, ownTypes: string[]): Cleanup {
  const byType = probes.get(target) || new Map();
  const types = GESTURE_TYPES.concat(ownTypes);
  probes.set(target, byType);
  for (const type of types) {
    if (!byType.has(type)) {
      byType.set(type, {
        users: 0,
        remove: listen(target, type, onProbed, { capture: true, passive: true }),
      });
    }
    byType.get(type).users++;
  }
  return () => {
    for (const type of types) {
      if (--byType.get(type).users) continue;
      byType.get(type).remove();
      byType.delete(type);
    }
  };
}
