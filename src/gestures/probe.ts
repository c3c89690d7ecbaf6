import { forEachDespiteErrors } from '../dom/attempt';
import { currentEvent, pathOfEvent } from '../dom/events';
import {
  cleanUp,
  listen,
  isPassiveType,
  isStubbed,
  listenUnlessStubbed,
  type Cleanup,
  type Listener,
} from '../dom/listen';
import { isShadowRoot, windowOf } from '../dom/nodes';
import type { Root } from '../dom/roots';
import { detectFrame } from './frames';
import { isFileClick, type Snapshot } from './snapshot';
import { catchUpWith, releaseNewest, snapshotOf, takeSnapshot } from './snapshotStore';
import { forgetMissed, pageTimeline } from './timeline';

/** What the probe needs of a watcher. */
export interface ProbedWatcher {
  /** An event has begun, and the page's own handlers have not run yet. */
  onCapture(snapshot: Snapshot): void;
  /** The event has reached the watcher's own listener, or the window has lost focus. */
  handleEvent(snapshot: Snapshot): void;
  /** Finds the component's nodes again, as they may have moved. */
  updateNodes(): void;
  rules: { detectIframes?: boolean | null } | undefined;
}

/**
 * A probe is a capture listener that sees each event before the page's own handlers do. There is one for each document
 * or shadow root, and all the watchers there share it.
 */
interface Probe {
  root: Root;
  watchers: Set<ProbedWatcher>;
  listener: Listener;
  types: Map<string, ProbedType>;
  cancelFrameTimer?: Cleanup;
}

interface ProbedType {
  watcherCount: number;
  /** Empty while the listener is not attached for this type. */
  cleanups: Cleanup[];
}

const probes = new Map<Root, Probe>();

/** The roots that any watcher listens on. */
export function probedRoots(): Root[] {
  return [...probes.keys()];
}

function notifyWatchers({ watchers }: Probe, snapshot: Snapshot): void {
  forEachDespiteErrors(watchers, (watcher) => watcher.onCapture(snapshot));
}

function onWindowBlur(probe: Probe, event: Event): void {
  const watchers = [...probe.watchers];
  // Focus may be going to a frame or popup that nodes were moved into without a render.
  for (const watcher of watchers) watcher.updateNodes();
  if (probe.cancelFrameTimer) probe.cancelFrameTimer();

  const detecting = watchers.filter(({ rules }) => rules?.detectIframes);
  if (!detecting.length) return;
  probe.cancelFrameTimer = detectFrame(event, probedRoots(), (snapshot) =>
    forEachDespiteErrors(detecting, (watcher) => {
      watcher.onCapture(snapshot);
      watcher.handleEvent(snapshot);
    }),
  );
}

/**
 * An event that enters a shadow root from outside already has a snapshot. If the root is closed, that snapshot has the
 * host as its target. The true target is visible only here, so the root's watchers check it again.
 */
function onEnteringShadowRoot(probe: Probe, snapshot: Snapshot, truePath: Node[]): void {
  const wasTargetHidden = !snapshot.path.includes(probe.root);
  if (!wasTargetHidden) return;
  snapshot.path = truePath;
  snapshot.isFileClick = isFileClick(snapshot);
  snapshot.cache = {};
  notifyWatchers(probe, snapshot);
}

function onEvent(probe: Probe, event: Event): void {
  const path = pathOfEvent(event);
  const isOnWindow = !path.length;
  if (isOnWindow && event.type === 'blur') return onWindowBlur(probe, event);

  const hasComeFromOutside = isShadowRoot(probe.root) && path[path.length - 1] !== probe.root;
  const earlierSnapshot = hasComeFromOutside ? snapshotOf(event) : undefined;
  if (earlierSnapshot) onEnteringShadowRoot(probe, earlierSnapshot, path);
  else notifyWatchers(probe, takeSnapshot(event, path));
}

/** No cleanups if a stub has taken the listener. */
function listenAt(target: EventTarget, type: string, listener: Listener): Cleanup[] {
  const stop = listenUnlessStubbed(target, type, listener, true);
  if (!stop) return [];
  // An event may be past the capture phase already. `window.event` doesn't show one whose handler is in a shadow tree,
  // so a second listener catches it as it bubbles. Once is enough: later events pass the capture listener.
  return [stop, listen(target, type, catchUpWith, { once: true, passive: isPassiveType(type) })];
}

/** Listens where the root's events begin: on its window, or on the root itself if it has none or that is stubbed. */
function attach({ root, listener }: Probe, types: [string, ProbedType][]): void {
  const view = windowOf(root);
  const canUseWindow = view && !isStubbed(view);
  for (const [type, probed] of types) {
    if (root === document) forgetMissed(pageTimeline, type);
    probed.cleanups = canUseWindow ? listenAt(view, type, listener) : [];
    if (!probed.cleanups.length && !isStubbed(root)) probed.cleanups = listenAt(root, type, listener);
  }
  const event = currentEvent();
  if (event) catchUpWith(event);
}

/** From now on, tells the watcher about the root's events of these types, and of those that other watchers need. */
export function joinProbe(root: Root, types: readonly string[], watcher: ProbedWatcher): void {
  const probe: Probe = probes.get(root) || {
    root,
    watchers: new Set(),
    types: new Map(),
    listener: (event) => onEvent(probe, event),
  };
  probes.set(root, probe);
  probe.watchers.add(watcher);
  // A frame that is rewritten keeps its document, but loses all listeners. Adding one that is still there does no harm.
  const mayHaveLostListeners = root !== document && !isShadowRoot(root);
  const toAttach: [string, ProbedType][] = [];
  for (const type of types) {
    const probed = probe.types.get(type) || { watcherCount: 0, cleanups: [] };
    probed.watcherCount++;
    probe.types.set(type, probed);
    const needsListener = !probed.cleanups.length || mayHaveLostListeners;
    // A type may be named twice. Adding it twice would leave a test's spy with more additions than removals.
    if (needsListener && !toAttach.some(([queued]) => queued === type)) toAttach.push([type, probed]);
  }
  if (toAttach.length) attach(probe, toAttach);
}

export function leaveProbe(root: Root, types: readonly string[], watcher: ProbedWatcher): void {
  const probe = probes.get(root);
  if (!probe?.watchers.delete(watcher)) return;
  releaseNewest();
  for (const type of types) {
    const probed = probe.types.get(type);
    if (!probed) continue;
    probed.watcherCount--;
    if (!probed.watcherCount) cleanUp(probed.cleanups);
  }
  if (probe.watchers.size) return;
  if (probe.cancelFrameTimer) probe.cancelFrameTimer();
  probes.delete(root);
}
