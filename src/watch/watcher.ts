import { attempt, reportFailure } from '../dom/attempt';
import { startTimer, type Cleanup } from '../dom/listen';
import { hasSameItems, isSameList } from '../dom/lists';
import { hasDom } from '../dom/nodes';
import type { ProbedWatcher } from '../gestures/probe';
import { beginsRealGesture, isReal, nextSerial, type Snapshot } from '../gestures/snapshot';
import { pageTimeline, releaseLatest } from '../gestures/timeline';
import { goesByGesture, reasonByPress, reasonToSkip, type Listening } from './decide';
import { OwnListeners } from './ownListeners';
import { hasNewRoot, isAllInMainDocument, NOWHERE, placeFor } from './place';
import { Reason } from './reasons';
import type { Rules } from './rules';
import { warnOfStray } from './strays';
import { trace } from './trace';
import { noteIfNothingShown, verdictOn } from './verdict';

/** Begins a wait that ends by calling `done`, and gives the way to cancel it. */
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
      if (!gesture.called.has(watcher)) watcher.hear(release);
    },
  );
}

/** One instance's listening. */
export class Watcher implements ProbedWatcher {
  /** None while it is not listening. */
  rules: Rules | undefined = undefined;
  /** The serial at which the listening began. */
  since = 0;
  nodes: Node[] = [];
  place = NOWHERE;
  /** A node that is not in the page yet may be put into any root, so the watcher has to keep looking. */
  private areNodesInPage = false;
  private listeners: OwnListeners | undefined = undefined;
  private waits: Set<Cleanup> | undefined = undefined;

  isListening(): this is Listening {
    return !!this.rules;
  }

  /** Starts listening by these rules, or goes on listening by new ones. With none, it stops. */
  watch(rules?: Rules): void {
    if (!rules || !hasDom()) return this.stop();
    const last = this.rules;
    this.rules = rules;
    // Other event types are another listening. With no place, `locate` adds the listeners and draws `since` anew.
    if (last && !hasSameItems(last.types, rules.types)) this.place = NOWHERE;
    const needsOtherListeners =
      last && (last.cancels !== rules.cancels || last.detectIframes !== rules.detectIframes);
    this.locate(needsOtherListeners);
    // A parent attaches its refs, and often places a portal's container, after its children have mounted.
    if (!this.areNodesInPage) Promise.resolve().then(() => this.locate());
  }

  stop(): void {
    const { rules, listeners, waits } = this;
    if (!rules) return;
    this.rules = this.listeners = this.waits = undefined;
    this.nodes = [];
    this.place = NOWHERE;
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
   * Finds the nodes, and follows them. If that leads to a new root, the whole listening begins anew, so that the gesture
   * which moved the component doesn't dismiss it.
   */
  locate(mustListenAnew = false): void {
    const { rules, place } = this;
    if (!rules) return;
    try {
      // A user's function may not be ready yet. If it still throws at an event, that is reported.
      this.follow(attempt(() => rules.boundary.nodes()) ?? [], rules, mustListenAnew);
    } catch (error) {
      reportFailure(error);
    }
    if (hasNewRoot(this.place, place)) this.since = nextSerial();
  }

  /** Takes these as its nodes, and moves the listeners to their roots. */
  private follow(nodes: Node[], rules: Rules, mustListenAnew = false): void {
    this.nodes = nodes;
    // By far the most common case, at each render, needs no search.
    const canStay = isAllInMainDocument(nodes, this.place);
    this.areNodesInPage = canStay || (nodes.length > 0 && nodes.every((node) => node.isConnected));
    const newPlace = canStay ? undefined : placeFor(nodes, rules.boundary, this.place);
    if (!newPlace && !mustListenAnew) return;

    const { listeners } = this;
    listeners?.remove();
    this.place = newPlace ?? this.place;
    this.listeners = new OwnListeners(this, this.place.roots, rules);
    this.listeners.add();
  }

  /** The first meeting with an event, before the page's own handlers run: it gives its verdict on the target. */
  look(snapshot: Snapshot): void {
    const { rules, listeners } = this;
    if (!rules || !listeners) return;
    const { type, windowBlur, areVerdictsKept } = snapshot;
    const isNeededLater = goesByGesture(rules, snapshot) && listeners.gestureTypes.includes(type);
    if ((isNeededLater && areVerdictsKept) || windowBlur?.frame || rules.types.includes(type))
      this.giveVerdict(snapshot, rules);
    if (isNeededLater) noteIfNothingShown(this, snapshot, rules);
  }

  private giveVerdict(snapshot: Snapshot, rules: Rules): void {
    const { verdicts } = snapshot;
    let reason: Reason | undefined = Reason.UserFunctionThrew;
    try {
      const nodes = rules.boundary.nodes();
      if (process.env.NODE_ENV !== 'production') attempt(() => warnOfStray(snapshot, rules));
      // Even the same nodes may have been moved into another root. Once for each of a person's gestures is enough to look.
      // `since` stays: they moved before this event began, so it has to be heard.
      if (beginsRealGesture(snapshot) || !this.areNodesInPage || !isSameList(nodes, this.nodes))
        this.follow(nodes, rules);
      reason = verdictOn(snapshot, rules, nodes);
    } finally {
      if (reason) verdicts.set(this, reason);
      // A closed shadow root has an event looked at a second time.
      else if (verdicts.size) verdicts.delete(this);
    }
  }

  /** The second meeting, at its own listener: it decides, and calls the handler. */
  hear(snapshot: Snapshot): void {
    if (!this.isListening()) return;
    const { rules } = this;
    const reason = this.decide(this, snapshot);
    if (process.env.NODE_ENV !== 'production') trace(this, snapshot, reason);
    if (reason === Reason.TapAwaitsClick) awaitClick(this, snapshot);
    if (reason) return;
    if (isReal(snapshot) || rules.oncePerGesture) snapshot.gesture.called.add(this);
    rules.handler.call(undefined, snapshot.event);
  }

  protected decide(listening: this & Listening, snapshot: Snapshot): Reason | undefined {
    return reasonToSkip(listening, snapshot, reasonByPress(listening, snapshot));
  }

  /** Runs `action` when the wait ends, unless the listening has stopped by then. */
  wait(start: Wait, action?: () => void): void {
    const waits = (this.waits ??= new Set());
    const cancel = start(() => {
      if (!waits.delete(cancel)) return;
      cancel();
      action?.();
    });
    waits.add(cancel);
  }
}
