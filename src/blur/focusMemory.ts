import { currentEvent, Origin, originOf } from '../dom/events';
import { isElement, matches, pathOf } from '../dom/nodes';
import { focusedIn, hasFocus } from '../dom/roots';
import { holdWeakly, type Held } from '../dom/weakRef';
import { beginsRealGesture, isReal, type Gesture, type Snapshot } from '../gestures/snapshot';
import { dispatchingIn, heldIn, pageTimeline } from '../gestures/timeline';
import { trailOf } from '../gestures/trail';
import { isOpening, reasonByGesture, type Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { whereInside } from '../watch/verdict';
import { focusMoveOf, isArrival } from './focusMove';
import { isHiddenFromWithin } from './hiddenChild';

/** What one watcher remembers of focus. The rules only read it, and this file alone writes it. */
export interface FocusMemory {
  /** Where focus is. The browser focuses it again when the person comes back to the window. */
  focused: WeakSet<Node>;
  /** The same, if that is inside. It outlasts the child's removal, until focus next arrives somewhere or a new gesture begins. */
  focusedChild: Held<Node> | undefined;
  /** The element that was judged last, whether or not that called. Staying on it, or typing there, is no further blur. */
  lastJudged: WeakSet<Node>;
  /** The ancestor that focus has fallen to. */
  fallenTo: WeakSet<Node>;
  /** The press or Tab that last moved focus. */
  movedIn?: Gesture;
  /** The person's gesture after which focus has come inside, with no call since. */
  cameInsideAfter: Gesture | undefined;
  hasBeenInside: boolean;
  wasStartedByPerson: boolean;
}

/** Weak, as the elements may be another component's, and unmount. */
function only(...elements: (Node | null | undefined)[]): WeakSet<Node> {
  return new WeakSet(elements.filter((element): element is Node => !!element));
}

const NO_ELEMENT = /* @__PURE__ */ only();

/** Whether a person's gesture is running the code that starts the listening, or has just scheduled it. */
function isPersonActing(event: Event | undefined): boolean {
  const handled = dispatchingIn(pageTimeline);
  if (heldIn(pageTimeline) || (handled && isReal(handled))) return true;
  // React runs some renders and effects in a task of its scheduler, which is a message event.
  const { userActivation } = window.navigator;
  return !!event && originOf(event) !== Origin.Script && !!userActivation?.isActive;
}

export function createFocusMemory({ place, rules, nodes }: Listening): FocusMemory {
  const event = currentEvent();
  // The body stands for no focus at all.
  const focused = place.roots.map(focusedIn).filter((element) => element !== document.body);
  const child = focused.find((element) => whereInside(trailOf(pathOf(element)), rules.boundary, nodes));
  return {
    focused: only(...focused),
    focusedChild: child ? holdWeakly(child) : undefined,
    lastJudged: NO_ELEMENT,
    fallenTo: NO_ELEMENT,
    // The listening often starts in `onFocus`.
    cameInsideAfter: child && event?.type.startsWith('focus') ? pageTimeline.lastReal : undefined,
    hasBeenInside: !!child,
    wasStartedByPerson: isPersonActing(event),
  };
}

/** The ignore class and `checkInOutside` make a target count as inside too. */
export function isTargetInside(watcher: Listening, { verdicts }: Snapshot): boolean {
  const verdict = verdicts.get(watcher);
  return !!verdict && verdict !== Reason.NothingShown;
}

/** Whether the child that had focus has been removed, disabled or hidden. With no person at work, it doesn't count. */
export function hasLostFocusedChild(
  { focusedChild, wasStartedByPerson }: FocusMemory,
  watcher: Listening,
): boolean {
  if (!focusedChild || !(pageTimeline.lastReal || wasStartedByPerson)) return false;
  const child = focusedChild.deref();
  if (!child?.isConnected || matches(child, ':disabled')) return true;
  return isElement(child) && !hasFocus(child) && isHiddenFromWithin(child, watcher);
}

export function forgetLastJudged(memory: FocusMemory): void {
  memory.lastJudged = NO_ELEMENT;
}

/** Whatever event it came with, a call counts with the person's last gesture. */
export function rememberCall(memory: FocusMemory, watcher: Listening): void {
  const { lastReal } = pageTimeline;
  lastReal?.called.add(watcher);
  memory.cameInsideAfter = undefined;
}

/** Takes note of an event of a press or a keystroke, whether or not the watcher listens for it. */
export function rememberStep(memory: FocusMemory, watcher: Listening, snapshot: Snapshot): void {
  const { gesture } = snapshot;
  // If nothing has caught the focus that a child lost by the time the person goes on, it has fallen to the body.
  if (beginsRealGesture(snapshot) && hasLostFocusedChild(memory, watcher)) memory.focusedChild = undefined;
  // A press that focused an outside field but ended inside has not reported that field.
  const hasEndedInside =
    memory.movedIn === gesture && reasonByGesture(watcher, gesture) === Reason.EndedInside;
  if (hasEndedInside && !gesture.called.has(watcher)) forgetLastJudged(memory);
}

function rememberFocusInside(memory: FocusMemory): void {
  memory.hasBeenInside = true;
  memory.cameInsideAfter = pageTimeline.lastReal;
}

/** A press or Escape makes its target the last judged. If it has moved focus, `rememberFocus` has noted that element instead. */
export function rememberPress(memory: FocusMemory, watcher: Listening, snapshot: Snapshot): void {
  if (snapshot.windowBlur) {
    if (isTargetInside(watcher, snapshot)) rememberFocusInside(memory);
  } else if (!isOpening(watcher, snapshot) && memory.movedIn !== snapshot.gesture) {
    memory.lastJudged = only(snapshot.path[0]);
  }
}

function rememberLeaving(memory: FocusMemory, watcher: Listening, snapshot: Snapshot): void {
  const [target] = snapshot.path;
  const { focusedChild } = memory;
  if (isTargetInside(watcher, snapshot)) memory.hasBeenInside = true;
  // It still has focus if it is the window that lost it, or if a script has handed it back.
  if (!target || hasFocus(target)) return;
  memory.focused.delete(target);
  memory.lastJudged.delete(target);
  if (focusedChild?.deref() === target && !hasLostFocusedChild(memory, watcher))
    memory.focusedChild = undefined;
}

function rememberArrival(memory: FocusMemory, watcher: Listening, snapshot: Snapshot, reason?: Reason): void {
  const [target] = snapshot.path;
  const isInside = isTargetInside(watcher, snapshot);
  memory.focused = only(target);
  memory.focusedChild = isInside ? holdWeakly(target) : undefined;
  memory.fallenTo = reason === Reason.FocusFellToAncestor ? only(target) : NO_ELEMENT;
  memory.movedIn = focusMoveOf(snapshot).gesture ?? memory.movedIn;
  if (isInside) rememberFocusInside(memory);
}

/** Whether the press that focused this element has judged it, so that typing there is no further blur. */
function wasJudgedByPress(watcher: Listening, focusin: Snapshot): boolean {
  const { gesture, isDelegated } = focusMoveOf(focusin);
  if (!gesture || gesture.serial < watcher.since) return false;
  return !(isDelegated && reasonByGesture(watcher, gesture) === Reason.BeganInside);
}

/** Takes note of a focus or key event, given what the focus rules said of it. */
export function rememberFocus(
  memory: FocusMemory,
  watcher: Listening,
  snapshot: Snapshot,
  reason: Reason | undefined,
  listenClick: boolean,
): void {
  const isJudged =
    reason === Reason.FocusMovedByPress
      ? listenClick && wasJudgedByPress(watcher, snapshot)
      : !reason && !isOpening(watcher, snapshot);
  if (isJudged) memory.lastJudged = only(snapshot.path[0]);

  if (snapshot.type === 'focusout') rememberLeaving(memory, watcher, snapshot);
  if (isArrival(snapshot) && reason !== Reason.FocusCameBack)
    rememberArrival(memory, watcher, snapshot, reason);
}
