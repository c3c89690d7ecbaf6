import { isBareModifier } from '../dom/keys';
import { isFrame } from '../dom/nodes';
import { hasFocus } from '../dom/roots';
import { canBePressed } from '../dom/visibleBox';
import { isScripted, MovedBy, type Snapshot } from '../gestures/snapshot';
import type { EnabledWatcher } from '../watch/decide';
import { Reason } from '../gestures/reasons';
import { hasLostFocusedChild, isTargetInside, type FocusMemory } from './focusMemory';
import { focusMoveOf, isFocusIn } from './focusMove';
import { isFocusHandedToAncestor, hasFiredForLastGesture, isFocusRestoredByOpener } from './scriptedFocus';
import type { Switches } from './switches';

/** Keys go to the body while nothing has focus, and in WebKit an access key goes to the element that it left. */
function isUnfocused(target: Node): boolean {
  const { body, documentElement } = target.ownerDocument || document;
  return target === body || target === documentElement || !hasFocus(target);
}

/** Why a focus or key event doesn't mean that focus has moved to a new element. The first reason that applies wins. */
export function reasonByFocus(
  watcher: EnabledWatcher,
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
    if (memory.focusedAncestor.has(target)) return Reason.KeyOnFocusedAncestor;
  } else {
    if (!isFocusIn(snapshot)) return Reason.AwaitsNextFocus;
    const { movedBy, tookFocus } = focusMoveOf(snapshot);
    if (memory.focused.has(target) || (tookFocus && !hasFocus(target))) return Reason.FocusCameBack;
    if (movedBy === MovedBy.Tab) return Reason.FocusMovedByTab;
    if (movedBy === MovedBy.Press) return Reason.FocusMovedByPress;
  }

  if (isFocusIn(snapshot) && !isTargetInside(watcher, snapshot)) {
    // A script has moved focus outside. A frame's own `focus()` may send a `focusin` as well as the window's `blur`.
    if (isFrame(target) && !switches.detectIframes) return Reason.FramesNotDetected;
    if (isFrame(target) && !canBePressed(target)) return Reason.FrameCannotBePressed;
    if (isFocusHandedToAncestor(memory, watcher, target)) return Reason.FocusHandedToAncestor;
    if (hasLostFocusedChild(memory, watcher)) return Reason.FocusedChildGone;
    if (!switches.detectFocusMoves) return Reason.FocusMovesNotDetected;
    if (isFocusRestoredByOpener(memory, watcher)) return Reason.FocusRestoredByOpener;
    if (hasFiredForLastGesture(memory, watcher, snapshot)) return Reason.FiredForLastGesture;
  }

  if (memory.lastChecked.has(target)) return Reason.AlreadyFiredForElement;
}

/** Focus that goes into an iframe arrives as the window's `blur`. These reasons come after those of `reasonByPress`. */
export function reasonByFrameFocus({ windowBlur }: Snapshot, switches: Switches): Reason | undefined {
  if (!windowBlur) return;
  if (!switches.detectIframes) return Reason.FramesNotDetected;
  if (!switches.detectFocusMoves && windowBlur.movedBy === MovedBy.Script)
    return Reason.FocusMovesNotDetected;
}
