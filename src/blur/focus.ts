import { isBareModifier } from '../dom/keys';
import { hasFocus } from '../dom/roots';
import type { Snapshot } from '../gestures/snapshot';
import { page } from '../gestures/timeline';
import type { Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import type { FocusMemory } from './focusMemory';
import { focusMoveOf, Mover } from './focusMoves';

export const FOCUS_TYPES = ['keydown', 'keyup', 'focusin', 'focusout'];

/** The select or menu that opened the component refocuses its own trigger, before the person does anything else. */
function isTakenBack({ hasBeenInside, isArmedByPerson }: FocusMemory, since: number): boolean {
  const { serial, step } = page.lastReal;
  // A gesture of serial 0 that has been seen at all was under way when the listening began.
  return !hasBeenInside && serial < since && (isArmedByPerson || (!serial && !!step));
}

function hasMovedOn(snapshot: Snapshot): boolean {
  return focusMoveOf(snapshot).tookFocus && !hasFocus(snapshot.path[0]);
}

function reasonByArrival(memory: FocusMemory, snapshot: Snapshot, since: number): Reason | undefined {
  const { mover } = focusMoveOf(snapshot);
  if (memory.resting.has(snapshot.path[0]) || hasMovedOn(snapshot)) return Reason.FocusCameBack;
  if (mover === Mover.Tab) return Reason.FocusMovedByTab;
  if (mover === Mover.Press) return Reason.FocusMovedByPress;
  if (isTakenBack(memory, since)) return Reason.FocusTakenBack;
}

/** Keys go to the body while nothing has focus, and in WebKit an access key goes to the element that it left. */
function isUnfocused(target: Node): boolean {
  const { body, documentElement } = target.ownerDocument || document;
  return target === body || target === documentElement || !hasFocus(target);
}

function reasonByKey(
  { movedBy }: FocusMemory,
  { type, key, event, gesture, path }: Snapshot,
): Reason | undefined {
  // The Tab of Alt+Tab can come up in the page without having moved focus.
  const isTabLanding = key === 'tab' && (!event.isTrusted || movedBy === gesture);
  if (type === 'keyup' && !isTabLanding) return Reason.NotTabRelease;
  if (isBareModifier(event)) return Reason.BareModifier;
  if (event.isTrusted && isUnfocused(path[0])) return Reason.NothingFocused;
}

/** Why this focus or key event does not show that focus has moved to a new element, if it doesn't. */
export function reasonByFocus(
  memory: FocusMemory,
  { since }: Listening,
  snapshot: Snapshot,
): Reason | undefined {
  if (snapshot.type === 'focusout') return Reason.FocusOnlyLeft;
  const reason =
    snapshot.type === 'focusin' ? reasonByArrival(memory, snapshot, since) : reasonByKey(memory, snapshot);
  return reason || (memory.reported.has(snapshot.path[0]) ? Reason.SameElement : undefined);
}
