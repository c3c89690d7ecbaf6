import { focusedIn, hasFocus, type Root } from '../dom/roots';
import type { Gesture, Snapshot } from '../gestures/snapshot';
import { isInFlight, latestOf, page, underWay } from '../gestures/timeline';
import { isOpening, type Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { reasonByFocus } from './focus';
import { focusMoveOf, Mover } from './focusMoves';

/** What one watcher remembers of focus, so that it hears once of each element that focus moves to. */
export interface FocusMemory {
  /** Where focus rests. The browser focuses it again when the user comes back to the window. */
  resting: WeakSet<Node>;
  /** The element that was judged last. */
  reported: WeakSet<Node>;
  /** The press or Tab that last moved focus. */
  movedBy?: Gesture;
  hasBeenInside: boolean;
  isArmedByPerson: boolean;
}

/** Weak, as the elements may be another component's, and unmount. */
export function only(...elements: (Node | null | undefined)[]): WeakSet<Node> {
  return new WeakSet(elements.filter(Boolean) as Node[]);
}

/** Whether a person's gesture is running the code that starts the listening, or has just scheduled it. */
function isPersonActing(): boolean {
  const latest = latestOf(page);
  if (underWay(page) || (isInFlight(latest) && latest.isReal)) return true;
  // React runs some renders and effects in a task of its scheduler, which is a message event.
  const { userActivation } = window.navigator;
  return !!window.event && window.event.isTrusted && !!userActivation && userActivation.isActive;
}

export function createFocusMemory(roots: Root[]): FocusMemory {
  const resting = only(...roots.map(focusedIn));
  // The body stands for no focus at all.
  resting.delete(document.body);
  return { resting, reported: only(), hasBeenInside: false, isArmedByPerson: isPersonActing() };
}

/** A press or Escape reports its target, unless it has moved focus: then the focused element stands for it. */
export function rememberPress(memory: FocusMemory, watcher: Listening, snapshot: Snapshot): void {
  if (isOpening(watcher, snapshot) || snapshot.type === 'blur' || memory.movedBy === snapshot.gesture) return;
  memory.reported = only(snapshot.path[0]);
}

function rememberLeaving(memory: FocusMemory, target: Node): void {
  // It still has focus if it is the window that lost it, or if a script has handed it back.
  if (hasFocus(target)) return;
  memory.resting.delete(target);
  memory.reported.delete(target);
}

function rememberArrival(memory: FocusMemory, snapshot: Snapshot): void {
  const { mover, gesture } = focusMoveOf(snapshot);
  memory.resting = only(snapshot.path[0]);
  if (mover !== Mover.Script) memory.movedBy = gesture;
}

function showsFocusInside(watcher: Listening, { device, verdicts }: Snapshot): boolean {
  const verdict = verdicts.get(watcher);
  return !device && !!verdict && verdict !== Reason.NothingShown;
}

/** Takes note of a focus or key event that has just been decided. */
export function rememberFocus(
  memory: FocusMemory,
  watcher: Listening,
  snapshot: Snapshot,
  { listenClick }: { listenClick: boolean },
): void {
  const { type, path } = snapshot;
  const reason = reasonByFocus(memory, watcher, snapshot);
  // The press rules report the element that a press focuses.
  const isReported =
    reason === Reason.FocusMovedByPress
      ? listenClick && focusMoveOf(snapshot).gesture.serial > watcher.since
      : !reason && !isOpening(watcher, snapshot);

  if (isReported) memory.reported = only(path[0]);
  if (showsFocusInside(watcher, snapshot)) memory.hasBeenInside = true;
  if (type === 'focusout') rememberLeaving(memory, path[0]);
  if (type === 'focusin' && reason !== Reason.FocusCameBack) rememberArrival(memory, snapshot);
}
