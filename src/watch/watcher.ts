import { attempt, reportFailure } from '../dom/attempt';
import { startTimer, type Cleanup } from '../dom/listen';
import { hasSameItems, isSameList } from '../dom/lists';
import { hasDom } from '../dom/nodes';
import type { ProbedWatcher } from '../gestures/probe';
import { beginsUserGesture, isTrackableUserInput, nextSerial, type Snapshot } from '../gestures/snapshot';
import { pageTimeline, releaseLatest } from '../gestures/timeline';
import { usesWholeGesture, reasonByPress, reasonToSkip, type EnabledWatcher } from './decide';
import { OwnListeners } from './ownListeners';
import { hasNewRoot, isAllInMainDocument, NO_ROOTS, newRootsFor } from './listenerRoots';
import { Reason } from '../gestures/reasons';
import type { Rules } from './rules';
import { warnOfNonNode } from './nonNodeWarnings';
import { trace } from './trace';
import { noteIfNothingShown, reasonByTarget } from './target';

/** Begins a wait that ends by calling `done`. Returns a function that cancels it. */
export type Wait = (done: () => void) => Cleanup;

/** Longer than the 350 ms for which a phone may hold a click back, to see whether a second tap follows. */
const TAP_CLICK_WAIT_MS = 400;

/** A tap may bring no click: on a disabled control, with several fingers, on iOS on plain text, or if the page stops it. */
function awaitClick(watcher: Watcher, release: Snapshot): void {
  const { type, gesture } = release;
  if (type !== 'pointerup' || gesture.pointersDown) return;
  watcher.wait(
    (done) => startTimer(done, TAP_CLICK_WAIT_MS),
    () => {
      gesture.isOverdue = true;
      if (!gesture.firedFor.has(watcher)) watcher.handleEvent(release);
    },
  );
}

/**
 * Listens for events on behalf of one component instance or hook, and fires its handler. It sees each event twice: in
 * `onCapture`, before the page's handlers can change the DOM, and in `handleEvent`, at its own listener.
 */
export class Watcher implements ProbedWatcher {
  /** Undefined while it is disabled. */
  rules: Rules | undefined = undefined;
  /** When it was enabled, as a number from the counter that events use too. See `nextSerial`. */
  enabledAt = 0;
  nodes: Node[] = [];
  listenerRoots = NO_ROOTS;
  /** A node that is not in the page yet may be put into any root, so the watcher has to check again. */
  private areNodesInPage = false;
  private listeners: OwnListeners | undefined = undefined;
  private waits: Set<Cleanup> | undefined = undefined;
  /** For the audit, and for `withOnBlur`'s `debug` option. The handler fires next, unless there is a reason. */
  onDecision?: (watcher: EnabledWatcher, snapshot: Snapshot, reason?: Reason) => void;

  isEnabled(): this is EnabledWatcher {
    return !!this.rules;
  }

  /** Enables the watcher with these rules, or updates its rules. With none, it disables the watcher. */
  watch(rules?: Rules): void {
    if (!rules || !hasDom()) return this.stop();
    const last = this.rules;
    this.rules = rules;
    // New event types count as being enabled anew. With no roots, `updateNodes` adds the listeners and resets
    // `enabledAt`.
    if (last && !hasSameItems(last.types, rules.types)) this.listenerRoots = NO_ROOTS;
    const needsOtherListeners =
      last && (last.cancels !== rules.cancels || last.detectIframes !== rules.detectIframes);
    this.updateNodes(needsOtherListeners);
    // A parent attaches its refs, and often places a portal's container, after its children have mounted.
    if (!this.areNodesInPage) Promise.resolve().then(() => this.updateNodes());
  }

  stop(): void {
    const { rules, listeners, waits } = this;
    if (!rules) return;
    this.rules = this.listeners = this.waits = undefined;
    this.nodes = [];
    this.listenerRoots = NO_ROOTS;
    try {
      listeners?.remove();
      if (waits) for (const cancel of waits) cancel();
      waits?.clear();
      releaseLatest(pageTimeline);
    } catch (error) {
      reportFailure(error);
    }
  }

  /**
   * Finds the component's nodes again. If they are in a new root, the watcher counts as enabled anew, so that the click
   * which moved the component doesn't close it.
   */
  updateNodes(mustReattach = false): void {
    const { rules, listenerRoots } = this;
    if (!rules) return;
    try {
      // A user's function may not be ready yet. If it still throws at an event, that is reported.
      this.setNodes(attempt(() => rules.boundary.nodes()) || [], rules, mustReattach);
    } catch (error) {
      reportFailure(error);
    }
    if (hasNewRoot(this.listenerRoots, listenerRoots)) this.enabledAt = nextSerial();
  }

  /** Stores the nodes, and moves the listeners to their roots. */
  private setNodes(nodes: Node[], rules: Rules, mustReattach = false): void {
    this.nodes = nodes;
    // By far the most common case, at each render, needs no search.
    const canStay = isAllInMainDocument(nodes, this.listenerRoots);
    this.areNodesInPage = canStay || (nodes.length > 0 && nodes.every((node) => node.isConnected));
    const newRoots = canStay ? undefined : newRootsFor(nodes, rules.boundary, this.listenerRoots);
    if (!newRoots && !mustReattach) return;

    const { listeners } = this;
    listeners?.remove();
    this.listenerRoots = newRoots || this.listenerRoots;
    this.listeners = new OwnListeners(this, this.listenerRoots.roots, rules);
    this.listeners.add();
  }

  /** Runs before the page's own handlers, and records whether the target is outside. */
  onCapture(snapshot: Snapshot): void {
    const { rules, listeners } = this;
    if (!rules || !listeners) return;
    const { type, windowBlur, areReasonsKept } = snapshot;
    const isNeededLater = usesWholeGesture(rules, snapshot) && listeners.gestureTypes.includes(type);
    if ((isNeededLater && areReasonsKept) || windowBlur?.frame || rules.types.includes(type))
      this.checkTarget(snapshot, rules);
    if (isNeededLater) noteIfNothingShown(this, snapshot, rules);
  }

  private checkTarget(snapshot: Snapshot, rules: Rules): void {
    const { targetReasons } = snapshot;
    let reason: Reason | undefined = Reason.UserFunctionThrew;
    try {
      const nodes = rules.boundary.nodes();
      if (process.env.NODE_ENV !== 'production') attempt(() => warnOfNonNode(snapshot, rules));
      // Even the same nodes may have been moved into another root. Checking once for each user gesture is enough.
      // `enabledAt` stays as it is: they moved before this event began, so the event counts.
      if (beginsUserGesture(snapshot) || !this.areNodesInPage || !isSameList(nodes, this.nodes))
        this.setNodes(nodes, rules);
      reason = reasonByTarget(snapshot, rules, nodes);
    } finally {
      if (reason) targetReasons.set(this, reason);
      // An event that enters a closed shadow root is checked twice, and the second result wins.
      else if (targetReasons.size) targetReasons.delete(this);
    }
  }

  /** Runs at the watcher's own listener. It fires the handler, unless there is a reason not to. */
  handleEvent(snapshot: Snapshot): void {
    if (!this.isEnabled()) return;
    const { rules } = this;
    const reason = this.decide(this, snapshot);
    if (this.onDecision) this.onDecision(this, snapshot, reason);
    if (process.env.NODE_ENV !== 'production') trace(this, snapshot, reason);
    if (reason === Reason.TapAwaitsClick) awaitClick(this, snapshot);
    if (reason) return;
    if (isTrackableUserInput(snapshot) || rules.oncePerGesture) snapshot.gesture.firedFor.add(this);
    rules.handler.call(undefined, snapshot.event);
  }

  protected decide(watcher: this & EnabledWatcher, snapshot: Snapshot): Reason | undefined {
    return reasonToSkip(watcher, snapshot, reasonByPress(watcher, snapshot));
  }

  /** Runs `action` when the wait ends, unless the watcher has been disabled by then. */
  wait(start: Wait, action?: () => void): void {
    this.waits ||= new Set();
    const { waits } = this;
    const cancel = start(() => {
      if (!waits.delete(cancel)) return;
      cancel();
      action?.();
    });
    waits.add(cancel);
  }
}
