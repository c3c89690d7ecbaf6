import { isDispatching, pathOfEvent, Phase } from '../dom/events';
import { keyNameOf } from '../dom/keys';
import { addListener, cleanUp, listen, removeListener, type Cleanup, type Listener } from '../dom/listen';
import { frameOf, isShadowRoot } from '../dom/nodes';
import type { Root } from '../dom/roots';
import { attribute } from '../gestures/attribution';
import { gestureTypesFor } from '../gestures/eventTypes';
import { joinProbe, leaveProbe, type ProbedWatcher } from '../gestures/probe';
import { createSnapshot, type Snapshot } from '../gestures/snapshot';
import { catchUpWith, snapshotOf } from '../gestures/snapshotStore';
import { pageTimeline } from '../gestures/timeline';
import type { Rules } from './rules';

/** Whether the event is on its way down to a closed root among these, which has yet to show its true target. */
function isTargetStillHidden({ event, path }: Snapshot, roots: Root[]): boolean {
  const hidesTarget = (root: Root): boolean =>
    isShadowRoot(root) && path.includes(root.host) && !path.includes(root);
  return event.eventPhase === Phase.Capturing && roots.some(hidesTarget);
}

/** When a frame has loaded a new document, the component may render into that with no update of its wrapper. */
function followReloads(frame: HTMLIFrameElement, watcher: ProbedWatcher): Cleanup {
  const changes = new MutationObserver(() => watcher.updateNodes());
  const stop = listen(frame, 'load', () => {
    if (frame.contentDocument) changes.observe(frame.contentDocument, { childList: true, subtree: true });
    watcher.updateNodes();
  });
  return () => cleanUp([stop, () => changes.disconnect()]);
}

/** A test has mocked `addEventListener`, and calls the listener with what may be a plain `{ target }`. */
function snapshotOfMockedCall(watcher: ProbedWatcher, type: string, event: Event): Snapshot {
  const snapshot = attribute(pageTimeline, createSnapshot(event, pathOfEvent(event)));
  snapshot.type = type;
  snapshot.key = keyNameOf(event);
  watcher.onCapture(snapshot);
  return snapshot;
}

/**
 * One watcher's own listeners, on each document and shadow root around its nodes. An event that passes several of them
 * is handled once.
 * It is a class, as a cleanup closure for each listener would make mounting slower and each instance larger.
 */
export class OwnListeners {
  /** The events that the probe must see to tell the watcher's gestures apart. */
  gestureTypes: readonly string[];
  // Not the rules themselves: a browser keeps a removed listener, and all that it can reach, until a full collection.
  private types: readonly string[];
  private capture: boolean;
  private cancels?: boolean;
  private listeners: Listener[];
  /** The events that have been handled. This is needed only with several roots. */
  private handled: WeakSet<Snapshot> | undefined;
  private frameCleanups?: Cleanup[];

  constructor(
    private watcher: ProbedWatcher,
    private roots: Root[],
    { types, capture, cancels, detectIframes }: Rules,
  ) {
    this.types = types;
    this.capture = capture;
    this.cancels = cancels;
    this.gestureTypes = gestureTypesFor(types, detectIframes);
    this.listeners = types.map((type) => (event) => this.onEvent(type, event));
    this.handled = roots.length > 1 ? new WeakSet() : undefined;
  }

  add(): void {
    for (const root of this.roots) {
      joinProbe(root, this.types.concat(this.gestureTypes), this.watcher);
      this.applyTo(root, addListener);
      const frame = frameOf(root);
      if (!frame) continue;
      this.frameCleanups ||= [];
      this.frameCleanups.push(followReloads(frame, this.watcher));
    }
  }

  remove(): void {
    for (const root of this.roots) {
      leaveProbe(root, this.types.concat(this.gestureTypes), this.watcher);
      this.applyTo(root, removeListener);
    }
    if (this.frameCleanups) cleanUp(this.frameCleanups);
  }

  private applyTo(root: Root, addOrRemove: typeof addListener): void {
    const { types, capture, cancels } = this;
    for (const type of types) {
      // A type that is named twice gets the same listener, which the DOM adds once.
      const listener = this.listeners[types.indexOf(type)];
      const blocksScrolling = type === 'touchstart' || type === 'touchmove';
      addOrRemove(root, type, listener, blocksScrolling ? { capture, passive: !cancels } : capture);
      // If the true target is a closed root's host, the event never enters that root. It is handled as it bubbles.
      if (capture && this.handled) addOrRemove(root, type, listener, false);
    }
  }

  private onEvent(type: string, event: Event): void {
    const snapshot =
      snapshotOf(event) ||
      (isDispatching(event) ? catchUpWith(event) : snapshotOfMockedCall(this.watcher, type, event));
    if (this.handled) {
      if (this.handled.has(snapshot) || isTargetStillHidden(snapshot, this.roots)) return;
      this.handled.add(snapshot);
    }
    this.watcher.handleEvent(snapshot);
  }
}
