import { cleanUp, listen, listenOutermost, type Cleanup } from '../dom/listen';
import { elementsUnderLock } from '../dom/lockedPage';
import { pathOfEvent, windowOf } from '../dom/nodes';
import type { Root } from '../dom/roots';
import { attribute } from './attribution';
import { detectFrame } from './frames';
import { createSnapshot, type Snapshot } from './snapshot';
import { forgetMissed, page } from './timeline';
import { trailOf, type Trail } from './trail';

/** A watcher, as the probe knows it. */
export interface Observer {
  /** An event has begun, and the page's own handlers have not run yet. */
  look(snapshot: Snapshot): void;
  /** A window has lost focus. Gives whether it wants to hear of a frame that took it. */
  prepareForFrame(): boolean;
  hearFrame(snapshot: Snapshot): void;
}

/** The one capture listener that all watchers of a root share for one type. */
interface Probe {
  observers: Set<Observer>;
  cleanups: (Cleanup | undefined)[];
  isAttached?: boolean;
  cancelFrameTimer?: Cleanup;
}

const probes = new Map<Root, Map<string, Probe>>();

export const snapshots = new WeakMap<Event, Snapshot>();

export function takeSnapshot(event: Event, serial?: number): Snapshot {
  return attribute(page, createSnapshot(event, pathOfEvent(event), serial));
}

/** The event's snapshot. One that the probe missed was under way before it listened, so it gets serial 0. */
export function snapshotInFlight(event: Event): Snapshot {
  const snapshot = snapshots.get(event) || takeSnapshot(event, 0);
  snapshots.set(event, snapshot);
  return snapshot;
}

/** Made when the first watcher asks, which is while the probe has the event. */
export function trailFor(snapshot: Snapshot): Trail {
  const { event, path } = snapshot;
  return snapshot.trail || (snapshot.trail = trailOf(path, elementsUnderLock(event, path[0], probes.keys())));
}

/** Watchers run users' functions. One that throws must not stop the rest. */
function tellEach(observers: Iterable<Observer>, tell: (observer: Observer) => void): void {
  const errors: unknown[] = [];
  for (const observer of observers) {
    try {
      tell(observer);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

function onWindowBlur(probe: Probe, event: Event): void {
  const observers = [...probe.observers].filter((observer) => observer.prepareForFrame());
  cleanUp([probe.cancelFrameTimer]);
  if (!observers.length) return;
  probe.cancelFrameTimer = detectFrame(
    event,
    () => probes.keys(),
    (snapshot) => tellEach(observers, (observer) => observer.hearFrame(snapshot)),
  );
}

function onProbed(probe: Probe, root: Root, event: Event): void {
  const path = pathOfEvent(event);
  if (!path.length && event.type === 'blur') return onWindowBlur(probe, event);

  const known = root !== path[path.length - 1] && root.host && snapshots.get(event);
  if (known && known.path.includes(root)) return;
  // A closed shadow root shows more of the path than the window did.
  const snapshot = known
    ? Object.assign(known, { path, trail: undefined, isOnScrollbar: undefined })
    : attribute(page, createSnapshot(event, path));
  snapshots.set(event, snapshot);
  tellEach(probe.observers, (observer) => observer.look(snapshot));
}

function attach(probe: Probe, root: Root, type: string): void {
  cleanUp(probe.cleanups);
  const stop = listenOutermost(root, type, (event) => onProbed(probe, root, event), 'capture');
  probe.isAttached = !!stop;
  // `window.event` is not set in a shadow tree, so an event that is under way now is met on its way up.
  probe.cleanups.push(
    stop,
    listen(windowOf(root) || root, type, snapshotInFlight, { once: true, passive: true }),
  );
}

export function observe(root: Root, type: string, observer: Observer): void {
  const byType = probes.get(root) || new Map<string, Probe>();
  let probe = byType.get(type);
  if (!probe) {
    probes.set(root, byType.set(type, (probe = { observers: new Set(), cleanups: [] })));
    if (root === document) forgetMissed(page, type);
  }
  // A frame that is rewritten keeps its document, but loses all listeners.
  if (!probe.isAttached || root !== document) attach(probe, root, type);
  probe.observers.add(observer);
}

export function unobserve(root: Root, type: string, observer: Observer): void {
  const byType = probes.get(root);
  const probe = byType && byType.get(type);
  if (!probe || !probe.observers.delete(observer) || probe.observers.size) return;
  cleanUp([...probe.cleanups, probe.cancelFrameTimer]);
  byType.delete(type);
  if (!byType.size) probes.delete(root);
}
