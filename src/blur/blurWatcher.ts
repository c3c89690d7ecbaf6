import { reportFailure } from '../dom/attempt';
import { isDispatching } from '../dom/events';
import { isScripted, type Snapshot } from '../gestures/snapshot';
import { dispatchingIn, pageTimeline } from '../gestures/timeline';
import { withDefaults } from '../options/defaults';
import { reasonToSkip, type EnabledWatcher } from '../watch/decide';
import type { Reason } from '../gestures/reasons';
import type { Rules } from '../watch/rules';
import { ancestryOfEvent, whereInside } from '../watch/target';
import { Watcher, type Wait } from '../watch/watcher';
import { reasonByEscape, topForEscape } from './escape';
import {
  createFocusMemory,
  forgetLastChecked,
  rememberStep,
  rememberVisibility,
  type FocusMemory,
} from './focusMemory';
import { focusMoveOf, isFocusIn } from './focusMove';
import { decideBlur, isEscape, isPress, rememberDecision, type EnabledBlurWatcher } from './decideBlur';
import { layerWatchers } from './layers';
import { noteCoveredLayers } from './onlyTopmost';
import { DEFAULT_SWITCHES, type Switches } from './switches';
import { untilHandlersReturn, untilOtherListenersHaveRun, untilScriptReturns } from './waits';

const FOCUS_TYPES = ['keydown', 'keyup', 'focusin', 'focusout'];

function typesBesidesPresses({ listenTab, listenEsc }: Switches): string[] {
  if (listenTab) return FOCUS_TYPES;
  return listenEsc ? ['keydown'] : [];
}

/**
 * Whether this is a scripted event that can fire the handler only if a page handler moves focus: a press or key inside,
 * or a click that is not outside. Waiting for the end of every click would nearly double the time of a scripted one.
 */
function canFireOnlyByFocus(watcher: EnabledBlurWatcher, snapshot: Snapshot): boolean {
  if (!isScripted(snapshot) || !watcher.memory || dispatchingIn(pageTimeline) !== snapshot) return false;
  if (snapshot.type === 'click') return snapshot.targetReasons.has(watcher) || !isPress(watcher, snapshot);
  return !!whereInside(ancestryOfEvent(snapshot), watcher.rules.boundary, watcher.nodes);
}

/** What to wait for before deciding. A script may move focus back, and a later listener may cancel Escape. */
function waitBefore(watcher: EnabledBlurWatcher, snapshot: Snapshot): Wait | undefined {
  const { type, event } = snapshot;
  if (!isDispatching(event)) return;
  if (type === 'focusin' || type === 'focusout') return untilScriptReturns(watcher.switches.onlyTopmost);
  if (watcher.switches.listenEsc !== 'unhandled' || !isEscape(watcher, snapshot)) return;
  const wouldFireNow = !reasonToSkip(watcher, snapshot, reasonByEscape(watcher, snapshot, watcher.switches));
  if (wouldFireNow) return untilOtherListenersHaveRun(snapshot);
}

/** The watcher of `withOnBlur` and `useOnBlur`. It also fires when focus leaves, and on Escape. */
export class BlurWatcher extends Watcher {
  switches = DEFAULT_SWITCHES;
  pressTypes: readonly string[] = [];
  memory: FocusMemory | undefined = undefined;

  watchBlur(pressRules: Rules, switches: Switches): void {
    const { listenClick, listenTab, listenEsc, onlyTopmost } = switches;
    // A copy, as the given object may also hold the user's callback, which a disabled watcher must not keep alive.
    this.switches = withDefaults(switches, DEFAULT_SWITCHES);
    this.pressTypes = listenClick ? pressRules.types : [];
    this.watch(
      Object.assign({}, pressRules, {
        types: [...this.pressTypes, ...typesBesidesPresses(switches)],
        oncePerGesture: true,
        // Even if the user's `detectIframes` is off: a click in an iframe inside means that focus has come inside.
        detectIframes: listenClick || listenTab,
        firesOnFrameFocus: listenTab,
      }),
    );
    if (!this.isEnabled()) return;
    if (listenEsc || onlyTopmost) layerWatchers.add(this);
    else layerWatchers.delete(this);
    try {
      this.memory = listenTab ? this.memory || createFocusMemory(this) : undefined;
    } catch (error) {
      reportFailure(error);
    }
  }

  /**
   * Call it before `watchBlur`. It makes this the newest layer, and lets the handler fire again for the same element.
   */
  renew(): void {
    layerWatchers.delete(this);
    if (this.memory) forgetLastChecked(this.memory);
  }

  override stop(): void {
    layerWatchers.delete(this);
    this.memory = undefined;
    super.stop();
  }

  override onCapture(snapshot: Snapshot): void {
    if (!this.isEnabled()) return;
    // Compute these now, before any handler closes a layer or moves focus again.
    if (isEscape(this, snapshot)) topForEscape(snapshot.gesture);
    if (isFocusIn(snapshot)) focusMoveOf(snapshot);
    // At the window's `blur`, one watcher's handler fires before the next watcher's `onCapture` runs.
    if (this.switches.onlyTopmost || snapshot.windowBlur) noteCoveredLayers(snapshot);
    super.onCapture(snapshot);
    const { memory } = this;
    if (memory) {
      rememberVisibility(memory, this, snapshot);
      if (snapshot.step) rememberStep(memory, this, snapshot);
    }
    // A handler may stop a test's event and move focus, and the test expects the blur as its dispatch returns. A listener
    // added during that handler would not run. So the wait begins now, with no action, and the `focusin` joins it later.
    if (canFireOnlyByFocus(this, snapshot)) this.wait(untilHandlersReturn(snapshot));
  }

  override handleEvent(snapshot: Snapshot): void {
    const wait = this.isEnabled() ? waitBefore(this, snapshot) : undefined;
    if (wait) this.wait(wait, () => super.handleEvent(snapshot));
    else super.handleEvent(snapshot);
  }

  protected override decide(watcher: this & EnabledWatcher, snapshot: Snapshot): Reason | undefined {
    const { memory } = this;
    const decision = decideBlur(watcher, snapshot);
    if (memory) rememberDecision(memory, watcher, snapshot, decision);
    return decision.reason;
  }
}
