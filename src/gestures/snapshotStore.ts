import { pathOfEvent } from '../dom/events';
import { attribute } from './attribution';
import { createSnapshot, type Snapshot } from './snapshot';
import { pageTimeline } from './timeline';

// Keeps each event's snapshot from the moment that the probe takes it, until the watchers' own listeners ask for it.

const snapshots = new WeakMap<Event, Snapshot>();

/** The snapshot that was taken last. Every watcher asks for it, and a comparison is quicker than the map. */
let newest: Snapshot | undefined;

export function snapshotOf(event: Event): Snapshot | undefined {
  return newest?.event === event ? newest : snapshots.get(event);
}

/** Takes a snapshot in place of any earlier one, as an event object can be dispatched again. */
export function takeSnapshot(event: Event, path: Node[]): Snapshot {
  newest = attribute(pageTimeline, createSnapshot(event, path));
  snapshots.set(event, newest);
  return newest;
}

/** The snapshot of an event that is being dispatched. One that the probe missed began before it listened, so it gets serial 0. */
export function catchUpWith(event: Event): Snapshot {
  const snapshot = snapshotOf(event) || attribute(pageTimeline, createSnapshot(event, pathOfEvent(event), 0));
  snapshots.set(event, snapshot);
  return snapshot;
}

/** Lets go of the newest snapshot, as its path may hold the nodes of a component that has unmounted. */
export function releaseNewest(): void {
  newest = undefined;
}
