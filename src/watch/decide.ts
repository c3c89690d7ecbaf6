import type { Root } from '../dom/roots';
import { Step } from '../gestures/eventTypes';
import type { Snapshot, Verdicts } from '../gestures/snapshot';
import { Reason } from './reasons';
import type { Rules } from './rules';

/** A watcher that is listening, as the decision sees it. */
export interface Listening {
  rules: Rules;
  /** The serial at which the listening began. */
  since: number;
  nodes: Node[];
  roots: Root[];
}

/** Whether an event is judged with the rest of its gesture. Otherwise a scripted one is judged on its own. */
export function goesByGesture(rules: Rules, snapshot: Snapshot): boolean {
  return snapshot.isReal || !!rules.awaitsPress;
}

export function isOpening({ rules, since }: Listening, snapshot: Snapshot): boolean {
  return (goesByGesture(rules, snapshot) ? snapshot.startedAt : snapshot.serial) < since;
}

/** `inside` if the press was inside at one of these places. A scrollbar, or nothing shown yet, keeps its own reason. */
function reasonAt(places: Verdicts[], watcher: Listening, inside: Reason): Reason | undefined {
  for (const verdicts of places) {
    const reason = verdicts.get(watcher);
    if (reason) return reason === Reason.Scrollbar || reason === Reason.NothingShown ? reason : inside;
  }
}

function reasonByFrame(
  { rules, roots }: Listening,
  { frame, serial, startedAt }: Snapshot,
): Reason | undefined {
  if (frame === null) return Reason.LeftThePage;
  if (frame && roots.includes(frame.contentDocument as Root)) return Reason.FrameIsHeard;
  if (frame && startedAt !== serial && !rules.hearsFrameFocus) return Reason.FrameFocusedByPage;
}

/** Why an event is not outside: by its target, or by where its press began or ended. */
export function reasonByPlace(watcher: Listening, snapshot: Snapshot): Reason | undefined {
  const { gesture, verdicts, sourceVerdicts } = snapshot;
  if (snapshot.isFileClick) return Reason.FileClick;
  if (!goesByGesture(watcher.rules, snapshot) || snapshot.standsAlone) return verdicts.get(watcher);
  return (
    (sourceVerdicts || verdicts).get(watcher) ||
    reasonAt(gesture.starts, watcher, Reason.BeganInside) ||
    reasonAt(gesture.ends, watcher, Reason.EndedInside)
  );
}

function hasHadItsCall(watcher: Listening, snapshot: Snapshot): boolean {
  const { rules } = watcher;
  const mustNotRepeat = goesByGesture(rules, snapshot) && (rules.oncePerGesture || snapshot.isEcho);
  return !!mustNotRepeat && snapshot.gesture.called.has(watcher);
}

/** The browser chooses a tap's click target after the finger has lifted. Closing before then would change it. */
function awaitsClick({ awaitsPress }: Rules, { isReal, step, gesture }: Snapshot): boolean {
  return !!(awaitsPress && isReal && gesture.isTap && !gesture.isOverdue) && step === Step.Up;
}

/**
 * Why this event does not call the handler, if anything stands in the way. This is the one place that decides.
 * `reasonByEvent` says whether the event is one to answer; the blur APIs add their focus and Escape rules there.
 */
export function reasonToSkip(
  watcher: Listening,
  snapshot: Snapshot,
  reasonByEvent = reasonByPlace,
): Reason | undefined {
  if (isOpening(watcher, snapshot)) return Reason.OpeningGesture;
  if (!watcher.nodes.length) return Reason.NothingShown;
  const reason = reasonByFrame(watcher, snapshot) || reasonByEvent(watcher, snapshot);
  if (reason) return reason;
  if (hasHadItsCall(watcher, snapshot)) return Reason.AlreadyCalled;
  if (awaitsClick(watcher.rules, snapshot)) return Reason.TapAwaitsClick;
}
