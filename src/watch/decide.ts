import { canBePressed } from '../dom/visibleBox';
import { repeatsItsGesture } from '../gestures/attribution';
import { Step } from '../gestures/eventTypes';
import { isReal, MovedBy, type Gesture, type Snapshot, type Verdicts } from '../gestures/snapshot';
import type { Place } from './place';
import { Reason } from './reasons';
import type { Rules } from './rules';

/** A watcher that is listening, as the decision sees it. */
export interface Listening {
  rules: Rules;
  /** The serial at which the listening began. */
  since: number;
  nodes: Node[];
  place: Place;
}

/** Whether an event is judged with the rest of its gesture. Otherwise a scripted one is judged on its own. */
export function goesByGesture(rules: Rules, snapshot: Snapshot): boolean {
  return isReal(snapshot) || !!rules.awaitsPress;
}

/** Whether the event is part of the gesture that started the listening. */
export function isOpening({ rules, since }: Listening, snapshot: Snapshot): boolean {
  return (goesByGesture(rules, snapshot) ? snapshot.startedAt : snapshot.serial) < since;
}

/**
 * `inside` if one of these targets of a press counted as inside, be it only by the ignore class or `checkInOutside`.
 * A scrollbar, or nothing shown yet, keeps its own reason.
 */
function reasonAt(targets: Verdicts[], watcher: Listening, inside: Reason): Reason | undefined {
  for (const verdicts of targets) {
    const reason = verdicts.get(watcher);
    if (reason) return reason === Reason.Scrollbar || reason === Reason.NothingShown ? reason : inside;
  }
}

function beganWithNothingShown(watcher: Listening, snapshot: Snapshot): boolean {
  const [start] = snapshot.gesture.starts;
  return isReal(snapshot) && start?.get(watcher) === Reason.NothingShown;
}

/** Why a press is not outside by where it went down or came up. */
export function reasonByGesture(watcher: Listening, { starts, ends }: Gesture): Reason | undefined {
  return reasonAt(starts, watcher, Reason.BeganInside) ?? reasonAt(ends, watcher, Reason.EndedInside);
}

/** Why an event is not outside: by its target, or by where its press began or ended. */
export function reasonNotOutside(watcher: Listening, snapshot: Snapshot): Reason | undefined {
  const { gesture, verdicts, sourceVerdicts } = snapshot;
  if (snapshot.isFileClick) return Reason.FileClick;
  if (!goesByGesture(watcher.rules, snapshot) || snapshot.standsAlone) return verdicts.get(watcher);
  return (sourceVerdicts ?? verdicts).get(watcher) || reasonByGesture(watcher, gesture);
}

/** The reasons for a press, in order. One into a frame comes as the window's `blur`. */
export function reasonByPress(watcher: Listening, snapshot: Snapshot): Reason | undefined {
  if (snapshot.windowBlur) {
    const { frame, movedBy } = snapshot.windowBlur;
    if (!frame) return Reason.LeftThePage;
    if (watcher.place.roots.some((root) => root === frame.contentDocument)) return Reason.FrameIsHeard;
    if (movedBy !== MovedBy.Tab && !canBePressed(frame)) return Reason.FrameCannotBePressed;
    if (movedBy !== MovedBy.Press && !watcher.rules.hearsFrameFocus) return Reason.FrameFocusedByPage;
  }
  return reasonNotOutside(watcher, snapshot);
}

export function hasHadItsCall(watcher: Listening, snapshot: Snapshot): boolean {
  const { rules } = watcher;
  if (!goesByGesture(rules, snapshot) || !snapshot.gesture.called.has(watcher)) return false;
  return rules.oncePerGesture || repeatsItsGesture(snapshot);
}

/** The browser chooses a tap's click target after the finger has lifted. Closing before then would change it. */
function awaitsClick({ awaitsPress }: Rules, snapshot: Snapshot): boolean {
  const { step, gesture } = snapshot;
  return !!(awaitsPress && isReal(snapshot) && gesture.isTap && !gesture.isOverdue) && step === Step.Up;
}

/**
 * Why this event does not call the handler, if anything stands in the way.
 * `reasonByKind` is the answer of the list for its kind: `reasonByPress`, or what `blur/judge.ts` has chosen.
 */
export function reasonToSkip(
  watcher: Listening,
  snapshot: Snapshot,
  reasonByKind: Reason | undefined,
): Reason | undefined {
  if (isOpening(watcher, snapshot)) return Reason.OpeningGesture;
  if (!watcher.nodes.length || beganWithNothingShown(watcher, snapshot)) return Reason.NothingShown;
  if (reasonByKind) return reasonByKind;
  if (hasHadItsCall(watcher, snapshot)) return Reason.AlreadyCalled;
  if (awaitsClick(watcher.rules, snapshot)) return Reason.TapAwaitsClick;
}
