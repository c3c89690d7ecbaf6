import { cleanUp, listen, type Cleanup } from '../dom/listen';
import { frameOf } from '../dom/nodes';
import type { Root } from '../dom/roots';
import { typesToProbe } from '../gestures/eventTypes';
import {
  observe,
  snapshotInFlight,
  snapshots,
  takeSnapshot,
  unobserve,
  type Observer,
} from '../gestures/probe';
import type { Snapshot } from '../gestures/snapshot';
import type { Rules } from './rules';

const CAPTURING = 1;

export interface Hearer extends Observer {
  /** The event has reached the watcher's own listener. */
  hear(snapshot: Snapshot): void;
  /** Its nodes may have moved. */
  locate(): void;
}

/** Whether a closed root among these may hide the real target behind its host. */
function isBehindHost({ path }: Snapshot, roots: Root[]): boolean {
  return roots.some((root) => root.host && path.includes(root.host) && !path.includes(root));
}

/** A test has mocked `addEventListener`, and calls the listener with what may be a plain `{ target }`. */
function hearByHand(watcher: Hearer, type: string, event: Event): void {
  const snapshot = takeSnapshot(event);
  snapshot.type = type;
  watcher.look(snapshot);
  watcher.hear(snapshot);
}

/** When a frame has loaded a new document, the component may render into that with no update of its wrapper. */
function followReloads(root: Root, watcher: Hearer): Cleanup[] {
  const frame = frameOf(root);
  if (!frame) return [];
  const changes = new MutationObserver(() => watcher.locate());
  const stop = listen(frame, 'load', () => {
    if (frame.contentDocument) changes.observe(frame.contentDocument, { childList: true, subtree: true });
    watcher.locate();
  });
  return [stop, () => changes.disconnect()];
}

/** Adds one watcher's own listeners to its roots. An event that passes several of them is heard once. */
export function addListeners(watcher: Hearer, roots: Root[], rules: Rules): Cleanup {
  const { types, capture, cancels } = rules;
  const heard = roots.length > 1 && new WeakSet<Snapshot>();
  const probed = typesToProbe(rules.detectIframes ? [...types, 'blur'] : types);
  const cleanups: Cleanup[] = [];

  function onEvent(type: string, event: Event): void {
    if (!event.eventPhase && !snapshots.has(event)) return hearByHand(watcher, type, event);
    const snapshot = snapshotInFlight(event);
    if (heard) {
      // On the way down, the root's own listener is yet to tell. If it doesn't, the way back up will.
      if (heard.has(snapshot) || (event.eventPhase === CAPTURING && isBehindHost(snapshot, roots))) return;
      heard.add(snapshot);
    }
    watcher.hear(snapshot);
  }

  for (const root of roots) {
    for (const type of probed) observe(root, type, watcher);
    for (const type of new Set(types)) {
      const listener = (event: Event): void => onEvent(type, event);
      const blocksScrolling = type === 'touchstart' || type === 'touchmove';
      cleanups.push(listen(root, type, listener, blocksScrolling ? { capture, passive: !cancels } : capture));
      if (capture && heard) cleanups.push(listen(root, type, listener));
    }
    cleanups.push(...followReloads(root, watcher));
  }

  return () => {
    cleanUp(cleanups);
    for (const root of roots) for (const type of probed) unobserve(root, type, watcher);
  };
}
