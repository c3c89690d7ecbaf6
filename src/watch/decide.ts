import { canBePressed } from '../dom/visibleBox';
import { repeatsItsGesture } from '../gestures/attribution';
import { Step } from '../gestures/eventTypes';
import {
  isTrackableUserInput,
  MovedBy,
  type Gesture,
  type Snapshot,
  type TargetReasons,
} from '../gestures/snapshot';
import type { ListenerRoots } from './listenerRoots';
import { Reason } from '../gestures/reasons';
import type { Rules } from './rules';

/** The part of an enabled watcher that is needed to decide whether its handler fires. */
export interface EnabledWatcher {
  rules: Rules;
  /** The serial at which it was enabled. */
  enabledAt: number;
  nodes: Node[];
  listenerRoots: ListenerRoots;
}

/** Whether the other events of the gesture matter too. If not, only this event's own target counts. */
export function usesWholeGesture(rules: Rules, snapshot: Snapshot): boolean {
  return isTrackableUserInput(snapshot) || !!rules.awaitsPress;
}

/** Whether the event is part of the click, tap or key press that enabled the watcher. */
export function isEnablingGesture({ rules, enabledAt }: EnabledWatcher, snapshot: Snapshot): boolean {
  return (usesWholeGesture(rules, snapshot) ? snapshot.startedAt : snapshot.serial) < enabledAt;
}

/**
 * Returns `inside` if one of these targets of a press counted as inside, even if only by the ignore class or
 * `checkInOutside`. `Scrollbar` and `NothingShown` are returned as they are.
 */
function reasonAt(targets: TargetReasons[], watcher: EnabledWatcher, inside: Reason): Reason | undefined {
  for (const targetReasons of targets) {
    const reason = targetReasons.get(watcher);
    if (reason) return reason === Reason.Scrollbar || reason === Reason.NothingShown ? reason : inside;
  }
}

function beganWithNothingShown(watcher: EnabledWatcher, snapshot: Snapshot): boolean {
  const [start] = snapshot.gesture.starts;
  return isTrackableUserInput(snapshot) && start?.get(watcher) === Reason.NothingShown;
}

/** Why a press is not outside by where it went down or came up. */
export function reasonByGesture(watcher: EnabledWatcher, { starts, ends }: Gesture): Reason | undefined {
  return reasonAt(starts, watcher, Reason.BeganInside) || reasonAt(ends, watcher, Reason.EndedInside);
}

/** Why an event is not outside: by its target, or by where its press began or ended. */
export function reasonNotOutside(watcher: EnabledWatcher, snapshot: Snapshot): Reason | undefined {
  const { gesture, targetReasons, sourceReasons } = snapshot;
  if (snapshot.isFileClick) return Reason.FileClick;
  if (!usesWholeGesture(watcher.rules, snapshot) || snapshot.standsAlone) return targetReasons.get(watcher);
  return (sourceReasons || targetReasons).get(watcher) || reasonByGesture(watcher, gesture);
}

/** Why a click or tap doesn't fire the handler. One in an iframe arrives as the window's `blur`. */
export function reasonByPress(watcher: EnabledWatcher, snapshot: Snapshot): Reason | undefined {
  if (snapshot.windowBlur) {
    const { frame, movedBy } = snapshot.windowBlur;
    if (!frame) return Reason.LeftThePage;
    if (watcher.listenerRoots.roots.some((root) => root === frame.contentDocument))
      return Reason.FrameHasOwnListeners;
    if (movedBy !== MovedBy.Tab && !canBePressed(frame)) return Reason.FrameCannotBePressed;
    if (movedBy !== MovedBy.Press && !watcher.rules.firesOnFrameFocus) return Reason.FrameFocusedByPage;
  }
  return reasonNotOutside(watcher, snapshot);
}

export function hasAlreadyFired(watcher: EnabledWatcher, snapshot: Snapshot): boolean {
  const { rules } = watcher;
  if (!usesWholeGesture(rules, snapshot) || !snapshot.gesture.firedFor.has(watcher)) return false;
  return rules.oncePerGesture || repeatsItsGesture(snapshot);
}

/** The browser chooses a tap's click target after the finger has lifted. Closing before then would change it. */
function awaitsClick({ awaitsPress }: Rules, snapshot: Snapshot): boolean {
  const { step, gesture } = snapshot;
  if (!awaitsPress || !isTrackableUserInput(snapshot)) return false;
  return step === Step.Up && !!gesture.isTap && !gesture.isOverdue;
}

/**
 * Why this event doesn't fire the handler, or nothing if it does.
 * `reasonByKind` comes from `reasonByPress`, or for the blur APIs from `decideBlur`.
 */
export function reasonToSkip(
  watcher: EnabledWatcher,
  snapshot: Snapshot,
  reasonByKind: Reason | undefined,
): Reason | undefined {
  if (isEnablingGesture(watcher, snapshot)) return Reason.EnablingGesture;
  if (!watcher.nodes.length || beganWithNothingShown(watcher, snapshot)) return Reason.NothingShown;
  if (reasonByKind) return reasonByKind;
  if (hasAlreadyFired(watcher, snapshot)) return Reason.AlreadyFired;
  if (awaitsClick(watcher.rules, snapshot)) return Reason.TapAwaitsClick;
}
