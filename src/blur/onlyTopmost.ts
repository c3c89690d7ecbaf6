import type { Gesture, Snapshot } from '../gestures/snapshot';
import { latestOf, pageTimeline } from '../gestures/timeline';
import { focusMoveOf, isFocusIn } from './focusMove';
import { currentLayers, topOf } from './layers';

// For the `onlyTopmost` option. A layer that was beneath another at any moment of a click or key press ignores the rest
// of it. So closing the top layer doesn't close the next one too.

/** For each gesture, the watchers that have been beneath another during it. */
const covered = new WeakMap<Gesture, Set<object>>();

/** The events that have been recorded. The first watcher does the work for all. */
const noted = new WeakSet<Snapshot>();

/** Call it as an event begins, before any handler closes the top layer. */
export function noteCoveredLayers(snapshot: Snapshot): void {
  if (noted.has(snapshot)) return;
  noted.add(snapshot);
  const layers = currentLayers();
  const top = topOf(layers);
  // A focus move may be a gesture of its own, and still count with the user's last one, or with a Tab that is still
  // down.
  for (const gesture of [
    snapshot.gesture,
    pageTimeline.lastUserGesture,
    isFocusIn(snapshot) && focusMoveOf(snapshot).gesture,
  ]) {
    if (!gesture) continue;
    const watchers = covered.get(gesture) || new Set();
    covered.set(gesture, watchers);
    for (const { watcher } of layers) if (watcher !== top) watchers.add(watcher);
  }
}

function wasCoveredDuring(watcher: object, gesture: Gesture | undefined): boolean {
  const watchers = gesture && covered.get(gesture);
  return !!watchers?.has(watcher);
}

/** Whether the watcher has been beneath another during this event's gesture. A focus move counts with the last one. */
export function wasCovered(watcher: object, snapshot: Snapshot): boolean {
  if (wasCoveredDuring(watcher, snapshot.gesture)) return true;
  const latest = latestOf(pageTimeline);
  return isFocusIn(snapshot) && wasCoveredDuring(watcher, pageTimeline.lastUserGesture || latest?.gesture);
}
