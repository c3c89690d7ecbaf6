import { isBareModifier } from '../dom/keys';
import { isFrame } from '../dom/nodes';
import { hasFocus } from '../dom/roots';
import { canBePressed } from '../dom/visibleBox';
import { isScripted, MovedBy, type Snapshot } from '../gestures/snapshot';
import type { Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { hasLostFocusedChild, isTargetInside, type FocusMemory } from './focusMemory';
import { focusMoveOf, isArrival } from './focusMove';
import { fallsToAncestor, hasLastGestureHadItsCall, isTakenBack } from './scriptedFocus';
import type { Switches } from './switches';

/** Keys go to the body while nothing has focus, and in WebKit an access key goes to the element that it left. */
function isUnfocused(target: Node): boolean {
  const { body, documentElement } = target.ownerDocument ?? document;
  return target === body || target === documentElement || !hasFocus(target);
}

/** The reasons for a focus or key event, in order: why it does not show that focus has moved to a new element. */
export function reasonByFocus(
  watcher: Listening,
  snapshot: Snapshot,
  memory: FocusMemory,
  switches: Switches,
): Reason | undefined {
  const { type, key, event, gesture } = snapshot;
  const [target] = snapshot.path;

  if (type === 'keydown' || type === 'keyup') {
    // The Tab of Alt+Tab can come up in the page without having moved focus.
    const isTabLanding = key === 'tab' && (isScripted(snapshot) || memory.movedIn === gesture);
    if (type === 'keyup' && !isTabLanding) return Reason.NotTabRelease;
    if (isBareModifier(event, isScripted(snapshot))) return Reason.BareModifier;
    if (!isScripted(snapshot) && isUnfocused(target)) return Reason.NothingFocused;
    if (memory.fallenTo.has(target)) return Reason.KeyWhereFocusFell;
  } else {
    if (!isArrival(snapshot)) return Reason.FocusOnlyLeft;
    const { movedBy, tookFocus } = focusMoveOf(snapshot);
    if (memory.focused.has(target) || (tookFocus && !hasFocus(target))) return Reason.FocusCameBack;
    if (movedBy === MovedBy.Tab) return Reason.FocusMovedByTab;
    if (movedBy === MovedBy.Press) return Reason.FocusMovedByPress;
  }

  if (isArrival(snapshot) && !isTargetInside(watcher, snapshot)) {
    // A script has moved focus outside. A frame's own `focus()` may send a `focusin` as well as the window's `blur`.
    if (isFrame(target) && !switches.detectIframes) return Reason.FramesNotDetected;
    if (isFrame(target) && !canBePressed(target)) return Reason.FrameCannotBePressed;
    if (fallsToAncestor(memory, watcher, target)) return Reason.FocusFellToAncestor;
    if (hasLostFocusedChild(memory, watcher)) return Reason.FocusedChildGone;
    if (!switches.detectFocusMoves) return Reason.FocusMovesNotDetected;
    if (isTakenBack(memory, watcher)) return Reason.FocusTakenBack;
    if (hasLastGestureHadItsCall(memory, watcher, snapshot)) return Reason.LastGestureCalled;
  }

  if (memory.lastJudged.has(target)) return Reason.SameElement;
}

/** Focus that goes into a frame comes as the window's `blur`. These follow the reasons for a press. */
export function reasonByFrameFocus({ windowBlur }: Snapshot, switches: Switches): Reason | undefined {
  if (!windowBlur) return;
  if (!switches.detectIframes) return Reason.FramesNotDetected;
  if (!switches.detectFocusMoves && windowBlur.movedBy === MovedBy.Script)
    return Reason.FocusMovesNotDetected;
}
