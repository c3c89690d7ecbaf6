import { reportFailure } from '../dom/attempt';
import { isDispatching } from '../dom/events';
import { beginsRealGesture, isKeyDown, isScripted, type Snapshot } from '../gestures/snapshot';
import { dispatchingIn, pageTimeline } from '../gestures/timeline';
import { withDefaults } from '../options/defaults';
import { reasonByPress, reasonToSkip, type Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import type { Rules } from '../watch/rules';
import { trailOfEvent, whereInside } from '../watch/verdict';
import { Watcher, type Wait } from '../watch/watcher';
import { reasonByEscape, topForEscape } from './escape';
import { reasonByFocus, reasonByFrameFocus } from './focus';
import {
  createFocusMemory,
  forgetLastJudged,
  rememberCall,
  rememberFocus,
  rememberNewGesture,
  rememberPress,
  type FocusMemory,
} from './focusMemory';
import { focusMoveOf, isArrival } from './focusMove';
import { currentLayers, layerWatchers, topOf } from './layers';
import { noteCoveredLayers, wasCovered } from './onlyTopmost';
import { DEFAULT_SWITCHES, type Switches } from './switches';
import { untilHandlersReturn, untilHeardByAll, untilScriptReturns } from './waits';

const FOCUS_TYPES = ['keydown', 'keyup', 'focusin', 'focusout'];

function typesBesidesPresses({ listenTab, listenEsc }: Switches): string[] {
  if (listenTab) return FOCUS_TYPES;
  return listenEsc ? ['keydown'] : [];
}

/** A watcher that adds the focus and Escape rules to the press rules that it is given. */
export class BlurWatcher extends Watcher {
  switches = DEFAULT_SWITCHES;
  private pressTypes: readonly string[] = [];
  /** None while `listenTab` is off. */
  private memory: FocusMemory | undefined = undefined;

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

  private isEscape(snapshot: Snapshot): boolean {
    return !!this.switches.listenEsc && isKeyDown(snapshot, 'escape');
  }

  private isPress({ type, windowBlur }: Snapshot): boolean {
    return !!windowBlur || this.pressTypes.includes(type);
  }

  override look(snapshot: Snapshot): void {
    // These are fixed now, before any handler closes a layer or moves focus again.
    if (this.isEscape(snapshot)) topForEscape(snapshot.gesture);
    if (isArrival(snapshot)) focusMoveOf(snapshot);
    // At the window's `blur`, a watcher hears before the next one looks.
    if (this.switches.onlyTopmost || snapshot.windowBlur) noteCoveredLayers(snapshot);
    if (this.memory && snapshot.step && beginsRealGesture(snapshot)) rememberNewGesture(this.memory);
    super.look(snapshot);
    // A handler may stop a test's event and move focus, and the test expects the blur as its dispatch returns. A listener
    // added during that handler would not run. So the wait begins now, with no action, and the `focusin` joins it later.
    if (this.canCallOnlyByFocus(snapshot)) this.wait(untilHandlersReturn(snapshot));
  }

  /**
   * Whether this is a test's event that can call only by a focus move: a press or key inside, or a click that is no
   * press outside. Listening along the path of every click would nearly double the time of a scripted press.
   */
  private canCallOnlyByFocus(snapshot: Snapshot): boolean {
    if (!isScripted(snapshot) || !this.memory || !this.rules || dispatchingIn(pageTimeline) !== snapshot)
      return false;
    if (snapshot.type === 'click') return snapshot.verdicts.has(this) || !this.isPress(snapshot);
    return !!whereInside(trailOfEvent(snapshot), this.rules.boundary, this.nodes);
  }

  override hear(snapshot: Snapshot): void {
    const wait = this.waitBefore(snapshot);
    if (wait) this.wait(wait, () => super.hear(snapshot));
    else super.hear(snapshot);
  }

  /** Some events can be judged only by what comes after them. */
  private waitBefore(snapshot: Snapshot): Wait | undefined {
    const { type, event } = snapshot;
    if (!this.isListening() || !isDispatching(event)) return;
    if (type === 'focusin' || type === 'focusout') return untilScriptReturns();
    if (this.switches.listenEsc !== 'unhandled' || !this.isEscape(snapshot)) return;
    const wouldCallNow = !reasonToSkip(this, snapshot, reasonByEscape(this, snapshot, this.switches));
    return wouldCallNow ? untilHeardByAll(snapshot) : undefined;
  }

  protected override decide(watcher: Listening, snapshot: Snapshot): Reason | undefined {
    const isPressOrEscape = this.isEscape(snapshot) || this.isPress(snapshot);
    const reasonByKind = isPressOrEscape
      ? this.judgePressOrEscape(watcher, snapshot)
      : this.judgeFocus(watcher, snapshot);
    const reason = reasonToSkip(watcher, snapshot, this.judgeLayer(snapshot, reasonByKind));
    if (this.memory && !reason) rememberCall(this.memory, watcher);
    this.onDecision?.(watcher, snapshot, reason);
    return reason;
  }

  /** With `onlyTopmost`, it has to be the top layer from the start of the gesture until now. */
  private judgeLayer(snapshot: Snapshot, reason: Reason | undefined): Reason | undefined {
    if (!this.switches.onlyTopmost) return reason;
    const isCovered = wasCovered(this, snapshot) || (!reason && topOf(currentLayers()) !== this);
    // The element has not been reported, so a key typed there later is a blur.
    if (isCovered && this.memory) forgetLastJudged(this.memory);
    return reason ?? (isCovered ? Reason.NotTopLayer : undefined);
  }

  private judgePressOrEscape(watcher: Listening, snapshot: Snapshot): Reason | undefined {
    const { memory, switches } = this;
    if (memory) rememberPress(memory, watcher, snapshot);
    if (this.isEscape(snapshot)) return reasonByEscape(watcher, snapshot, switches);
    return (
      reasonByPress(watcher, snapshot) ??
      (snapshot.windowBlur && reasonByFrameFocus(snapshot.windowBlur, switches))
    );
  }

  private judgeFocus(watcher: Listening, snapshot: Snapshot): Reason | undefined {
    const { memory, switches } = this;
    if (!memory) return Reason.KeysNotHeard;
    // Events inside go through the focus rules too, for the memory's sake.
    const reason = reasonByFocus(watcher, snapshot, memory, switches);
    rememberFocus(memory, watcher, snapshot, { reason, listenClick: switches.listenClick });
    return snapshot.verdicts.get(watcher) ?? reason;
  }
}
