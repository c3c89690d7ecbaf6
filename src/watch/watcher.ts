import { attempt } from '../dom/attempt';
import { cleanUp, startTimer, type Cleanup } from '../dom/listen';
import { isSameList } from '../dom/lists';
import { hasDom, isInMainDocument } from '../dom/nodes';
import { rootsOf, type Root } from '../dom/roots';
import { Step } from '../gestures/eventTypes';
import type { Observer } from '../gestures/probe';
import { nextSerial, type Snapshot } from '../gestures/snapshot';
import { page, releaseLatest } from '../gestures/timeline';
import { goesByGesture, reasonToSkip, type Listening } from './decide';
import { Listeners } from './listeners';
import { Reason } from './reasons';
import type { Rules } from './rules';
import { trace } from './trace';
import { verdictOn } from './verdict';

/** Longer than the 350 ms for which a phone may hold a click back, to see whether a second tap follows. */
const TAP_CLICK_WAIT_MS = 400;

const NONE: never[] = [];

/** What tells a root from the one before it. A frame that is rewritten keeps its document, but not this. */
const contentOf = (root: Root): Node => (root !== document && root.documentElement) || root;

/** One instance's listening. */
export class Watcher implements Observer {
  rules: Rules | undefined = undefined;
  since = 0;
  nodes: Node[] = NONE;
  roots: Root[] = NONE;
  private rootContents: Node[] = NONE;
  private listeners: Listeners | undefined = undefined;
  private waits: Set<Cleanup> | undefined = undefined;

  isListening(): this is Listening {
    return !!this.rules;
  }

  /** Starts listening by these rules, or goes on listening by new ones. */
  watch(rules?: Rules | false): void {
    const last = this.rules;
    if (!rules || !hasDom()) return this.stop();
    this.rules = rules;
    if (!last || !isSameList(last.types, rules.types)) this.roots = this.rootContents = this.nodes = NONE;
    else if (last.cancels !== rules.cancels || last.detectIframes !== rules.detectIframes)
      this.listenOn(this.roots, rules);

    const { nodes } = this;
    this.locate();
    // A parent attaches its refs, and often places a portal's container, after its children have mounted.
    if (this.nodes !== nodes && !this.nodes.some((node) => node.isConnected))
      Promise.resolve().then(() => this.locate());
  }

  stop(): void {
    if (!this.rules) return;
    if (this.listeners) this.listeners.remove();
    if (this.waits) cleanUp([...this.waits]);
    this.rules = this.listeners = this.waits = undefined;
    this.roots = this.rootContents = this.nodes = NONE;
    releaseLatest(page);
  }

  /** Finds the nodes between events. In a root that it has only now reached, the listening begins now. */
  locate(): void {
    const { rules, rootContents } = this;
    if (!rules) return;
    // A user's function may not be ready yet. If it still throws at an event, that is reported.
    this.follow(attempt(() => rules.boundary.nodes()) || [], rules);
    const isAllKnown =
      this.rootContents === rootContents || this.rootContents.every((one) => rootContents.includes(one));
    if (!isAllKnown) this.since = nextSerial();
  }

  /** Moves the listeners to where the nodes are now. */
  private follow(nodes: Node[], rules: Rules): void {
    this.nodes = nodes;
    // By far the most common case needs no search.
    if (this.roots.length === 1 && nodes.length && nodes.every(isInMainDocument)) return;

    const { boundary } = rules;
    const roots = rootsOf(boundary.home ? [boundary.home()].concat(nodes) : nodes);
    // While nothing is in the page, the listeners stay where they are: a reloaded frame is about to be filled again.
    const isInPlace = nodes.some((node) => node.isConnected)
      ? isSameList(roots.map(contentOf), this.rootContents)
      : roots.every((root) => this.roots.includes(root));
    if (!isInPlace) this.listenOn(roots, rules);
  }

  private listenOn(roots: Root[], rules: Rules): void {
    if (this.listeners) this.listeners.remove();
    this.roots = roots;
    this.rootContents = roots.map(contentOf);
    this.listeners = new Listeners(this, roots, rules);
  }

  look(snapshot: Snapshot): void {
    const { rules, listeners } = this;
    if (!rules || !listeners) return;
    const { type, frame, isDecisive } = snapshot;
    const isPartOfPress = isDecisive && goesByGesture(rules, snapshot) && listeners.followed.includes(type);
    if (isPartOfPress || frame || rules.types.includes(type)) this.giveVerdict(snapshot, rules);
  }

  private giveVerdict(snapshot: Snapshot, rules: Rules): void {
    const { verdicts } = snapshot;
    let reason: Reason | undefined = Reason.UserFunctionThrew;
    try {
      const nodes = rules.boundary.nodes();
      // Even the same nodes may have been moved into another root. Once for each of a person's gestures is enough to look.
      const beginsGesture = snapshot.isReal && snapshot.serial === snapshot.startedAt;
      if (beginsGesture || nodes !== this.nodes) this.follow(nodes, rules);
      reason = verdictOn(snapshot, rules, nodes);
    } finally {
      if (reason) verdicts.set(this, reason);
      // A closed shadow root has an event looked at a second time.
      else if (verdicts.size) verdicts.delete(this);
    }
  }

  hear(snapshot: Snapshot): void {
    if (!this.isListening()) return;
    const { rules } = this;
    const reason = this.decide(this, snapshot);
    if (process.env.NODE_ENV !== 'production') trace(rules, snapshot, reason);
    if (reason === Reason.TapAwaitsClick) this.awaitClick(snapshot);
    if (reason) return;
    if (snapshot.isReal || rules.oncePerGesture) snapshot.gesture.called.add(this);
    rules.handler.call(undefined, snapshot.event);
  }

  protected decide(listening: Listening, snapshot: Snapshot): Reason | undefined {
    return reasonToSkip(listening, snapshot);
  }

  /** A tap may bring no click: on a disabled control, with several fingers, or on iOS on plain text. */
  private awaitClick(snapshot: Snapshot): void {
    const { type, gesture } = snapshot;
    if (type !== 'pointerup' || gesture.pointersDown) return;
    this.wait(
      (done) => startTimer(done, TAP_CLICK_WAIT_MS),
      () => {
        gesture.isOverdue = gesture.step !== Step.Click;
        if (gesture.isOverdue) this.hear(snapshot);
      },
    );
  }

  /** Runs `action` when `start` first calls back, unless the listening has stopped by then. */
  protected wait(start: (done: () => void) => Cleanup, action: () => void): void {
    const cancel = start(() => {
      if (!this.waits || !this.waits.delete(cancel)) return;
      cancel();
      action();
    });
    (this.waits ||= new Set()).add(cancel);
  }
}
