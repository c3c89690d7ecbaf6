import { isKeyDown, type Snapshot } from '../gestures/snapshot';
import { reasonByPress, reasonToSkip, type EnabledWatcher } from '../watch/decide';
import { Reason } from '../gestures/reasons';
import { reasonByEscape } from './escape';
import { reasonByFocus, reasonByFrameFocus } from './focus';
import {
  forgetLastChecked,
  rememberFiring,
  rememberFocus,
  rememberPress,
  type FocusMemory,
} from './focusMemory';
import { currentLayers, topOf } from './layers';
import { wasCovered } from './onlyTopmost';
import type { Switches } from './switches';

/** An enabled watcher of `withOnBlur` or `useOnBlur`. */
export interface EnabledBlurWatcher extends EnabledWatcher {
  switches: Switches;
  pressTypes: readonly string[];
  /** None while `listenTab` is off. */
  memory: FocusMemory | undefined;
}

export function isEscape({ switches }: EnabledBlurWatcher, snapshot: Snapshot): boolean {
  return !!switches.listenEsc && isKeyDown(snapshot, 'escape');
}

export function isPress({ pressTypes }: EnabledBlurWatcher, { type, windowBlur }: Snapshot): boolean {
  return !!windowBlur || pressTypes.includes(type);
}

function isPressOrEscape(watcher: EnabledBlurWatcher, snapshot: Snapshot): boolean {
  return isEscape(watcher, snapshot) || isPress(watcher, snapshot);
}

function reasonByKind(watcher: EnabledBlurWatcher, snapshot: Snapshot): Reason | undefined {
  const { memory, switches } = watcher;
  if (isEscape(watcher, snapshot)) return reasonByEscape(watcher, snapshot, switches);
  if (isPress(watcher, snapshot))
    return reasonByPress(watcher, snapshot) || reasonByFrameFocus(snapshot, switches);
  return memory ? reasonByFocus(watcher, snapshot, memory, switches) : Reason.ListenTabOff;
}

/** A focus or key event inside is no blur, whatever `reasonByFocus` says. */
function reasonByFocusTarget(watcher: EnabledBlurWatcher, snapshot: Snapshot): Reason | undefined {
  return watcher.memory && !isPressOrEscape(watcher, snapshot)
    ? snapshot.targetReasons.get(watcher)
    : undefined;
}

/** With `onlyTopmost`, the watcher has to be the top layer from the start of the gesture until it would fire. */
function isCovered(watcher: EnabledBlurWatcher, snapshot: Snapshot, wouldFire: boolean): boolean {
  if (!watcher.switches.onlyTopmost) return false;
  return wasCovered(watcher, snapshot) || (wouldFire && topOf(currentLayers()) !== watcher);
}

/** What the blur rules make of one event. */
export interface BlurDecision {
  /** Why the handler doesn't fire, or nothing if it does. */
  reason: Reason | undefined;
  /** The answer of the rules for this kind of event alone. */
  byKind: Reason | undefined;
  /** It has `onlyTopmost`, and another layer is or was above it. */
  isCovered: boolean;
}

/** Decides on a press, key or focus event. It reads the memory of focus as it was before the event, and doesn't change it. */
export function decideBlur(watcher: EnabledBlurWatcher, snapshot: Snapshot): BlurDecision {
  const byKind = reasonByKind(watcher, snapshot);
  const ownReason = reasonByFocusTarget(watcher, snapshot) || byKind;
  const covered = isCovered(watcher, snapshot, !ownReason);
  const reason = reasonToSkip(watcher, snapshot, ownReason || (covered ? Reason.NotTopLayer : undefined));
  return { reason, byKind, isCovered: covered };
}

/** Updates the memory of focus. Call it after `decideBlur`, for events inside too. */
export function rememberDecision(
  memory: FocusMemory,
  watcher: EnabledBlurWatcher,
  snapshot: Snapshot,
  decision: BlurDecision,
): void {
  if (isPressOrEscape(watcher, snapshot)) rememberPress(memory, watcher, snapshot);
  else rememberFocus(memory, watcher, snapshot, decision.byKind, watcher.switches.listenClick);
  // These two come last, as each takes back part of the above. A covered layer hasn't fired for this element, so a key
  // typed there later is a blur.
  if (decision.isCovered) forgetLastChecked(memory);
  if (!decision.reason) rememberFiring(memory, watcher);
}
