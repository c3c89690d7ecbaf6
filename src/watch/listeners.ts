import { keyNameOf } from '../dom/keys';
import { cleanUp, listen, type Cleanup, type Listener } from '../dom/listen';
import { frameOf } from '../dom/nodes';
import type { Root } from '../dom/roots';
import { typesToFollow } from '../gestures/eventTypes';
import {
  observe,
  snapshotInFlight,
  snapshotOf,
  takeSnapshot,
  unobserve,
  type Observer,
} from '../gestures/probe';
import type { Snapshot } from '../gestures/snapshot';
import type { Rules } from './rules';

const CAPTURING = 1;

/** Whether a closed root among these may hide the real target behind its host. */
function isBehindHost({ path }: Snapshot, roots: Root[]): boolean {
  return roots.some((root) => root.host && path.includes(root.host) && !path.includes(root));
}

/** When a frame has loaded a new document, the component may render into that with no update of its wrapper. */
function followReloads(frame: HTMLIFrameElement, watcher: Observer): Cleanup {
  const changes = new MutationObserver(() => watcher.locate());
  const stop = listen(frame, 'load', () => {
    if (frame.contentDocument) changes.observe(frame.contentDocument, { childList: true, subtree: true });
    watcher.locate();
  });
  return () => cleanUp([stop, () => changes.disconnect()]);
}

/** One watcher's own listeners, on each of its roots. An event that passes several of them is heard once. */
export class Listeners {
  /** The events that the probe follows for the watcher, besides its own. */
  followed: readonly string[];
  // Not the rules themselves: a browser keeps a removed listener, and all that it can reach, until a full collection.
  private types: readonly string[];
  private capture: boolean;
  private cancels?: boolean;
  private listeners: Listener[];
  private heard: WeakSet<Snapshot> | false;
  private frameCleanups?: Cleanup[];

  constructor(
    private watcher: Observer,
    private roots: Root[],
    { types, capture, cancels, detectIframes }: Rules,
  ) {
    this.types = types;
    this.capture = capture;
    this.cancels = cancels;
    this.followed = typesToFollow(types, detectIframes);
    this.listeners = types.map((type) => (event) => this.onEvent(type, event));
    this.heard = roots.length > 1 && new WeakSet();
    for (const root of roots) {
      observe(root, types.concat(this.followed), watcher);
      this.forEach((type, listener, options) => root.addEventListener(type, listener, options));
      const frame = frameOf(root);
      if (frame) (this.frameCleanups ||= []).push(followReloads(frame, watcher));
    }
  }

  remove(): void {
    for (const root of this.roots) {
      unobserve(root, this.types.concat(this.followed), this.watcher);
      this.forEach((type, listener, options) => root.removeEventListener(type, listener, options));
    }
    if (this.frameCleanups) cleanUp(this.frameCleanups);
  }

  private forEach(
    visit: (type: string, listener: Listener, options: boolean | AddEventListenerOptions) => void,
  ): void {
    const { types, capture, cancels } = this;
    for (const type of types) {
      // A type that is named twice gets the same listener, which the DOM adds once.
      const listener = this.listeners[types.indexOf(type)];
      const blocksScrolling = type === 'touchstart' || type === 'touchmove';
      visit(type, listener, blocksScrolling ? { capture, passive: !cancels } : capture);
      if (capture && this.heard) visit(type, listener, false);
    }
  }

  private onEvent(type: string, event: Event): void {
    const { watcher, heard } = this;
    const snapshot =
      snapshotOf(event) || (event.eventPhase ? snapshotInFlight(event) : this.byHand(type, event));
    if (heard) {
      // On the way down, the root's own listener is yet to tell. If it doesn't, the way back up will.
      if (heard.has(snapshot) || (event.eventPhase === CAPTURING && isBehindHost(snapshot, this.roots)))
        return;
      heard.add(snapshot);
    }
    watcher.hear(snapshot);
  }

  /** A test has mocked `addEventListener`, and calls the listener with what may be a plain `{ target }`. */
  private byHand(type: string, event: Event): Snapshot {
    const snapshot = takeSnapshot(event);
    snapshot.type = type;
    snapshot.key = keyNameOf(event);
    this.watcher.look(snapshot);
    return snapshot;
  }
}
