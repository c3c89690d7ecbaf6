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
  /** The event has reached the watcher's own listener, or a frame has taken focus. */
  hear(snapshot: Snapshot): void;
  /** Its nodes may have moved. */
  locate(): void;
  rules: { detectIframes?: boolean | null } | undefined;
}

/** The capture listeners that all watchers of a root share. */
interface Probe {
  observers: Set<Observer>;
  byType: Map<string, SharedListener>;
  cancelFrameTimer?: Cleanup;
}

interface SharedListener {
  users: number;
  cleanups: (Cleanup | undefined)[];
}

const probes = new Map<Root, Probe>();

const snapshots = new WeakMap<Event, Snapshot>();
/** Every watcher asks for this one, and a comparison is quicker than the map. */
let lastProbed: Snapshot | undefined;

export function snapshotOf(event: Event): Snapshot | undefined {
  return lastProbed && lastProbed.event === event ? lastProbed : snapshots.get(event);
}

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
  const observers = [...probe.observers];
  // Focus may be going to a frame or popup that nodes were moved into without a render.
  for (const observer of observers) observer.locate();
  cleanUp([probe.cancelFrameTimer]);

  const interested = observers.filter(({ rules }) => rules && rules.detectIframes);
  if (!interested.length) return;
  probe.cancelFrameTimer = detectFrame(event, [...probes.keys()], (snapshot) =>
    tellEach(interested, (observer) => {
      observer.look(snapshot);
      observer.hear(snapshot);
    }),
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
  lastProbed = snapshot;
  tellEach(probe.observers, (observer) => observer.look(snapshot));
}

function attach(probe: Probe, root: Root, type: string, { cleanups }: SharedListener): void {
  cleanUp(cleanups);
  if (root === document) forgetMissed(page, type);
  cleanups.push(
    listenOutermost(root, type, (event) => onProbed(probe, root, event), 'capture'),
    // `window.event` is not set in a shadow tree, so there an event that is under way is met on its way up.
    listen(windowOf(root) || root, type, snapshotInFlight, { once: true, passive: true }),
  );
}

/** Shows the observer a root's events of these types, and of those that other observers asked for. */
export function observe(root: Root, types: readonly string[], observer: Observer): void {
  const probe: Probe = probes.get(root) || { observers: new Set(), byType: new Map() };
  probes.set(root, probe);
  probe.observers.add(observer);
  let hasAttached = false;
  for (const type of types) {
    const shared = probe.byType.get(type) || { users: 0, cleanups: [] };
    if (!shared.users++) probe.byType.set(type, shared);
    // A stub may have swallowed the listener. A frame that is rewritten keeps its document, but loses all listeners.
    if (shared.cleanups[0] && root === document) continue;
    attach(probe, root, type, shared);
    hasAttached = true;
  }
  if (hasAttached && window.event) snapshotInFlight(window.event);
}

export function unobserve(root: Root, types: readonly string[], observer: Observer): void {
  const probe = probes.get(root) as Probe;
  // Its path may hold the observer's nodes.
  lastProbed = undefined;
  for (const type of types) {
    const shared = probe.byType.get(type) as SharedListener;
    if (!--shared.users) cleanUp(shared.cleanups);
  }
  probe.observers.delete(observer);
  if (probe.observers.size) return;
  cleanUp([probe.cancelFrameTimer]);
  probes.delete(root);
}
