import { reportFailure } from '../dom/attempt';
import { isDispatching } from '../dom/events';
import { isScripted, type Snapshot } from '../gestures/snapshot';
import { dispatchingIn, pageTimeline } from '../gestures/timeline';
import { withDefaults } from '../options/defaults';
import { reasonToSkip, type Listening } from '../watch/decide';
import type { Reason } from '../watch/reasons';
import type { Rules } from '../watch/rules';
import { trailOfEvent, whereInside } from '../watch/verdict';
import { Watcher, type Wait } from '../watch/watcher';
import { reasonByEscape, topForEscape } from './escape';
import {
  createFocusMemory,
  forgetLastJudged,
  rememberCall,
  rememberStep,
  type FocusMemory,
} from './focusMemory';
import { focusMoveOf, isArrival } from './focusMove';
import { isEscape, isPress, judge, type BlurListening } from './judge';
import { layerWatchers } from './layers';
import { noteCoveredLayers } from './onlyTopmost';
import { DEFAULT_SWITCHES, type Switches } from './switches';
import { untilHandlersReturn, untilHeardByAll, untilScriptReturns } from './waits';

const FOCUS_TYPES = ['keydown', 'keyup', 'focusin', 'focusout'];

function typesBesidesPresses({ listenTab, listenEsc }: Switches): string[] {
  if (listenTab) return FOCUS_TYPES;
  return listenEsc ? ['keydown'] : [];
}

/**
 * Whether this is a test's event that can call only by a focus move: a press or key inside, or a click that is no
 * press outside. Listening along the path of every click would nearly double the time of a scripted press.
 */
function canCallOnlyByFocus(watcher: BlurListening, snapshot: Snapshot): boolean {
  if (!isScripted(snapshot) || !watcher.memory || dispatchingIn(pageTimeline) !== snapshot) return false;
  if (snapshot.type === 'click') return snapshot.verdicts.has(watcher) || !isPress(watcher, snapshot);
  return !!whereInside(trailOfEvent(snapshot), watcher.rules.boundary, watcher.nodes);
}

/** Some events can be judged only by what comes after them. */
function waitBefore(watcher: BlurListening, snapshot: Snapshot): Wait | undefined {
  const { type, event } = snapshot;
  if (!isDispatching(event)) return;
  if (type === 'focusin' || type === 'focusout') return untilScriptReturns(watcher.switches.onlyTopmost);
  if (watcher.switches.listenEsc !== 'unhandled' || !isEscape(watcher, snapshot)) return;
  const wouldCallNow = !reasonToSkip(watcher, snapshot, reasonByEscape(watcher, snapshot, watcher.switches));
  if (wouldCallNow) return untilHeardByAll(snapshot);
}

/** A watcher that adds the focus and Escape rules to the press rules that it is given. */
export class BlurWatcher extends Watcher {
  switches = DEFAULT_SWITCHES;
  pressTypes: readonly string[] = [];
  memory: FocusMemory | undefined = undefined;

  constructor(private onDecision?: (watcher: Listening, snapshot: Snapshot, reason?: Reason) => void) {
    super();
  }

  watchBlur(pressRules: Rules, switches: Switches): void {
    const { listenClick, listenTab, listenEsc, onlyTopmost } = switches;
    // A copy, as the given object may also hold the user's callback, and the watcher outlives its listening.
    this.switches = withDefaults(switches, DEFAULT_SWITCHES);
    this.pressTypes = listenClick ? pressRules.types : [];
    this.watch(
      Object.assign({}, pressRules, {
        types: [...this.pressTypes, ...typesBesidesPresses(switches)],
        oncePerGesture: true,
        // Also with the switch of that name off: a frame inside tells that focus has come inside.
        detectIframes: listenClick || listenTab,
        hearsFrameFocus: listenTab,
      }),
    );
    if (!this.isListening()) return;
    layerWatchers[listenEsc || onlyTopmost ? 'add' : 'delete'](this);
    try {
      this.memory = listenTab ? (this.memory ?? createFocusMemory(this)) : undefined;
    } catch (error) {
      reportFailure(error);
    }
  }

  /** Before `watchBlur`, makes it the newest layer, and lets it call for the same element again. */
  renew(): void {
    layerWatchers.delete(this);
    if (this.memory) forgetLastJudged(this.memory);
  }

  override stop(): void {
    layerWatchers.delete(this);
    this.memory = undefined;
    super.stop();
  }

  override look(snapshot: Snapshot): void {
    if (!this.isListening()) return;
    // These are fixed now, before any handler closes a layer or moves focus again.
    if (isEscape(this, snapshot)) topForEscape(snapshot.gesture);
    if (isArrival(snapshot)) focusMoveOf(snapshot);
    // At the window's `blur`, a watcher hears before the next one looks.
    if (this.switches.onlyTopmost || snapshot.windowBlur) noteCoveredLayers(snapshot);
    super.look(snapshot);
    if (snapshot.step && this.memory) rememberStep(this.memory, this, snapshot);
    // A handler may stop a test's event and move focus, and the test expects the blur as its dispatch returns. A listener
    // added during that handler would not run. So the wait begins now, with no action, and the `focusin` joins it later.
    if (canCallOnlyByFocus(this, snapshot)) this.wait(untilHandlersReturn(snapshot));
  }

  override hear(snapshot: Snapshot): void {
    const wait = this.isListening() && waitBefore(this, snapshot);
    if (wait) this.wait(wait, () => super.hear(snapshot));
    else super.hear(snapshot);
  }

  protected override decide(watcher: this & Listening, snapshot: Snapshot): Reason | undefined {
    const { memory, onDecision } = this;
    const reason = reasonToSkip(watcher, snapshot, judge(watcher, snapshot));
    if (memory && !reason) rememberCall(memory, watcher);
    onDecision?.(watcher, snapshot, reason);
    return reason;
  }
}
