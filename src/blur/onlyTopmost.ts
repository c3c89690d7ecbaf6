import type { Gesture, Snapshot } from '../gestures/snapshot';
import { latestOf, pageTimeline } from '../gestures/timeline';
import { focusMoveOf, isArrival } from './focusMove';
import { currentLayers, topOf } from './layers';

// One gesture, one layer: a gesture that has once met a layer beneath another is not that layer's.

/** For each gesture, the watchers that have been beneath another during it. */
const covered = new WeakMap<Gesture, Set<object>>();

/** The first watcher that asks looks for all. */
const noted = new WeakSet<Snapshot>();

/** Call it as an event begins, before any handler closes the top layer. */
export function noteCoveredLayers(snapshot: Snapshot): void {
  if (noted.has(snapshot)) return;
  noted.add(snapshot);
  const layers = currentLayers();
  const top = topOf(layers);
  // A focus move may be a gesture of its own, and yet count with the person's last, or with a Tab that is still down.
  for (const gesture of [
    snapshot.gesture,
    pageTimeline.lastReal,
    isArrival(snapshot) && focusMoveOf(snapshot).gesture,
  ]) {
    if (!gesture) continue;
    const watchers = covered.get(gesture) ?? new Set();
    covered.set(gesture, watchers);
    for (const { watcher } of layers) if (watcher !== top) watchers.add(watcher);
  }
}

/** Whether the watcher has been beneath another during this event's gesture. A focus move counts with the last one. */
export function wasCovered(watcher: object, snapshot: Snapshot): boolean {
  const latest = latestOf(pageTimeline);
  const lastGesture = isArrival(snapshot) && (pageTimeline.lastReal ?? latest?.gesture);
  return [covered.get(snapshot.gesture), lastGesture && covered.get(lastGesture)].some(
    (watchers) => watchers && watchers.has(watcher),
  );
}
