import { isBareModifier } from '../dom/keys';
import { isFrame } from '../dom/nodes';
import { hasFocus } from '../dom/roots';
import { canBePressed } from '../dom/visibleBox';
import { isScripted, MovedBy, type Snapshot } from '../gestures/snapshot';
import type { Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { isTargetInside, type FocusMemory } from './focusMemory';
import { focusMoveOf, isArrival } from './focusMove';
import { reasonByFall, reasonByLastGesture } from './scriptedFocus';
import type { Switches } from './switches';

/** A watcher that listens for focus, as these rules see it. */
export interface FocusListening {
  watcher: Listening;
  memory: FocusMemory;
  switches: Switches;
}

function reasonByScriptedMove(
  { watcher, memory, switches }: FocusListening,
  snapshot: Snapshot,
): Reason | undefined {
  const [target] = snapshot.path;
  // A frame's own `focus()` may send a `focusin` as well as the window's `blur`.
  if (isFrame(target) && !switches.detectIframes) return Reason.FramesNotDetected;
  if (isFrame(target) && !canBePressed(target)) return Reason.FrameCannotBePressed;
  return (
    reasonByFall(memory, watcher, snapshot) ??
    (switches.detectFocusMoves
      ? reasonByLastGesture(memory, watcher, snapshot)
      : Reason.FocusMovesNotDetected)
  );
}

function reasonByArrival(listening: FocusListening, snapshot: Snapshot): Reason | undefined {
  const [target] = snapshot.path;
  const { movedBy, tookFocus } = focusMoveOf(snapshot);
  const hasMovedOn = tookFocus && !hasFocus(target);
  if (listening.memory.focused.has(target) || hasMovedOn) return Reason.FocusCameBack;
  if (movedBy === MovedBy.Tab) return Reason.FocusMovedByTab;
  if (movedBy === MovedBy.Press) return Reason.FocusMovedByPress;
  if (!isTargetInside(listening.watcher, snapshot)) return reasonByScriptedMove(listening, snapshot);
}

/** Keys go to the body while nothing has focus, and in WebKit an access key goes to the element that it left. */
function isUnfocused(target: Node): boolean {
  const { body, documentElement } = target.ownerDocument ?? document;
  return target === body || target === documentElement || !hasFocus(target);
}

function reasonByKey({ movedIn, fallenTo }: FocusMemory, snapshot: Snapshot): Reason | undefined {
  const { type, key, event, gesture, path } = snapshot;
  // The Tab of Alt+Tab can come up in the page without having moved focus.
  const isTabLanding = key === 'tab' && (isScripted(snapshot) || movedIn === gesture);
  if (type === 'keyup' && !isTabLanding) return Reason.NotTabRelease;
  if (isBareModifier(event, isScripted(snapshot))) return Reason.BareModifier;
  if (!isScripted(snapshot) && isUnfocused(path[0])) return Reason.NothingFocused;
  if (fallenTo.has(path[0])) return Reason.KeyWhereFocusFell;
}

/** Why this focus or key event does not show that focus has moved to a new element, if it doesn't. */
export function reasonByFocus(listening: FocusListening, snapshot: Snapshot): Reason | undefined {
  const { memory } = listening;
  const isKey = snapshot.type === 'keydown' || snapshot.type === 'keyup';
  if (!isKey && !isArrival(snapshot)) return Reason.FocusOnlyLeft;
  const reason = isKey ? reasonByKey(memory, snapshot) : reasonByArrival(listening, snapshot);
  return reason ?? (memory.lastJudged.has(snapshot.path[0]) ? Reason.SameElement : undefined);
}
