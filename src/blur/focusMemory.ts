import { currentEvent, Origin, originOf } from '../dom/events';
import { isElement, matches } from '../dom/nodes';
import { focusedIn, hasFocus } from '../dom/roots';
import { holdWeakly, type Held } from '../dom/weakRef';
import { beginsUserGesture, isTrackableUserInput, type Gesture, type Snapshot } from '../gestures/snapshot';
import { dispatchingIn, heldIn, pageTimeline } from '../gestures/timeline';
import { isEnablingGesture, reasonByGesture, type EnabledWatcher } from '../watch/decide';
import { Reason } from '../gestures/reasons';
import { isNodeInside } from '../watch/target';
import { focusMoveOf, isFocusIn } from './focusMove';
import { isHiddenFromWithin } from './hiddenChild';
import { noteBlur, noteChildAtEnabling, noteFocusedChild } from './stateAtBlur';

/** What one watcher remembers about focus. Only this file changes it. */
export interface FocusMemory {
  /** The focused element. The browser focuses it again when the user comes back to the window. */
  focused: WeakSet<Node>;
  /**
   * The focused element, if it is inside. It is kept after its removal, until something else takes focus or a new
   * gesture begins.
   */
  focusedChild: Held<Node> | undefined;
  /**
   * The last element that was checked for a blur, whether or not the handler fired. Typing there is not another blur.
   */
  lastChecked: WeakSet<Node>;
  /** The ancestor, such as a grid cell, that a script focused in response to something that happened inside. */
  focusedAncestor: WeakSet<Node>;
  /** The press or Tab that last moved focus. */
  movedIn?: Gesture;
  /** The user gesture after which focus came inside. It is cleared when the handler fires. */
  cameInsideAfter: Gesture | undefined;
  hasBeenInside: boolean;
  wasEnabledByUser: boolean;
}

/** Weak, as the elements may be another component's, and unmount. */
function only(...elements: (Node | null | undefined)[]): WeakSet<Node> {
  return new WeakSet(elements.filter((element): element is Node => !!element));
}

const NO_ELEMENT = /* @__PURE__ */ only();

/** Whether the code that is running now was caused by user input, directly or through React's scheduler. */
function isDuringUserInput(event: Event | undefined): boolean {
  const handled = dispatchingIn(pageTimeline);
  if (heldIn(pageTimeline) || (handled && isTrackableUserInput(handled))) return true;
  // React runs some renders and effects in a task of its scheduler, which is a message event.
  const { userActivation } = window.navigator;
  return !!event && originOf(event) !== Origin.Script && !!userActivation?.isActive;
}

export function createFocusMemory({ listenerRoots, rules, nodes }: EnabledWatcher): FocusMemory {
  const event = currentEvent();
  // The body stands for no focus at all.
  const focused = listenerRoots.roots.map(focusedIn).filter((element) => element !== document.body);
  const child = focused.find((element) => isNodeInside(element, rules.boundary, nodes));
  const memory: FocusMemory = {
    focused: only(...focused),
    focusedChild: child ? holdWeakly(child) : undefined,
    lastChecked: NO_ELEMENT,
    focusedAncestor: NO_ELEMENT,
    // A component is often enabled in its `onFocus`.
    cameInsideAfter: child && event?.type.startsWith('focus') ? pageTimeline.lastUserGesture : undefined,
    hasBeenInside: !!child,
    wasEnabledByUser: isDuringUserInput(event),
  };
  // Reading styles is slow in jsdom, and in a test with no real input the answer is never used.
  if (child && hasSeenUserInput(memory)) noteChildAtEnabling(child);
  else if (child) noteFocusedChild(child);
  return memory;
}

/** The ignore class and `checkInOutside` make a target count as inside too. */
export function isTargetInside(watcher: EnabledWatcher, { targetReasons }: Snapshot): boolean {
  const reason = targetReasons.get(watcher);
  return !!reason && reason !== Reason.NothingShown;
}

function hasSeenUserInput({ wasEnabledByUser }: FocusMemory): boolean {
  return wasEnabledByUser || !!pageTimeline.lastUserGesture;
}

/**
 * Whether the child that had focus has been removed, disabled or hidden. Ignored until there has been real user input.
 */
export function hasLostFocusedChild(memory: FocusMemory, watcher: EnabledWatcher): boolean {
  const { focusedChild } = memory;
  if (!focusedChild || !hasSeenUserInput(memory)) return false;
  const child = focusedChild.deref();
  if (!child?.isConnected || matches(child, ':disabled')) return true;
  return isElement(child) && !hasFocus(child) && isHiddenFromWithin(child, watcher);
}

/** Records what `stateAtBlur` needs. Call it for each event, before the page's handlers run. */
export function rememberVisibility(memory: FocusMemory, watcher: EnabledWatcher, snapshot: Snapshot): void {
  if (!hasSeenUserInput(memory)) return;
  const [target] = snapshot.path;
  if (isFocusIn(snapshot)) {
    if (isTargetInside(watcher, snapshot)) noteFocusedChild(target, snapshot.serial);
  } else if (snapshot.type === 'blur') {
    noteBlur(target);
  } else if (beginsUserGesture(snapshot)) {
    const { focusedChild } = memory;
    const child = focusedChild?.deref();
    if (child && hasFocus(child)) noteFocusedChild(child, snapshot.serial);
  }
}

export function forgetLastChecked(memory: FocusMemory): void {
  memory.lastChecked = NO_ELEMENT;
}

/** Records that the handler fired. Whatever the event was, that counts for the user's last gesture. */
export function rememberFiring(memory: FocusMemory, watcher: EnabledWatcher): void {
  const { lastUserGesture } = pageTimeline;
  lastUserGesture?.firedFor.add(watcher);
  memory.cameInsideAfter = undefined;
}

/** Records an event of a click, tap or key press, whether or not the watcher listens for its type. */
export function rememberStep(memory: FocusMemory, watcher: EnabledWatcher, snapshot: Snapshot): void {
  const { gesture } = snapshot;
  // The child lost focus, and no script has focused anything by the time of the user's next gesture. So forget the
  // child.
  if (beginsUserGesture(snapshot) && hasLostFocusedChild(memory, watcher)) memory.focusedChild = undefined;
  // A drag that focused an outside field but ended inside didn't fire the handler, so typing in that field should.
  const hasEndedInside =
    memory.movedIn === gesture && reasonByGesture(watcher, gesture) === Reason.EndedInside;
  if (hasEndedInside && !gesture.firedFor.has(watcher)) forgetLastChecked(memory);
}

function rememberFocusInside(memory: FocusMemory): void {
  memory.hasBeenInside = true;
  memory.cameInsideAfter = pageTimeline.lastUserGesture;
}

/**
 * Records the target of a press or of Escape as checked. If focus moved, `rememberFocus` has recorded that element
 * instead.
 */
export function rememberPress(memory: FocusMemory, watcher: EnabledWatcher, snapshot: Snapshot): void {
  if (snapshot.windowBlur) {
    if (isTargetInside(watcher, snapshot)) rememberFocusInside(memory);
  } else if (!isEnablingGesture(watcher, snapshot) && memory.movedIn !== snapshot.gesture) {
    memory.lastChecked = only(snapshot.path[0]);
  }
}

function rememberFocusOut(memory: FocusMemory, watcher: EnabledWatcher, snapshot: Snapshot): void {
  const [target] = snapshot.path;
  const { focusedChild } = memory;
  if (isTargetInside(watcher, snapshot)) memory.hasBeenInside = true;
  // It still has focus if it is the window that lost it, or if a script has handed it back.
  if (!target || hasFocus(target)) return;
  memory.focused.delete(target);
  memory.lastChecked.delete(target);
  if (focusedChild?.deref() === target && !hasLostFocusedChild(memory, watcher))
    memory.focusedChild = undefined;
}

function rememberFocusIn(
  memory: FocusMemory,
  watcher: EnabledWatcher,
  snapshot: Snapshot,
  reason?: Reason,
): void {
  const [target] = snapshot.path;
  const isInside = isTargetInside(watcher, snapshot);
  memory.focused = only(target);
  memory.focusedChild = isInside ? holdWeakly(target) : undefined;
  memory.focusedAncestor = reason === Reason.FocusHandedToAncestor ? only(target) : NO_ELEMENT;
  memory.movedIn = focusMoveOf(snapshot).gesture || memory.movedIn;
  if (isInside) rememberFocusInside(memory);
}

/** Whether the press that focused this element was checked for a blur, so that typing there is not another. */
function wasCheckedByPress(watcher: EnabledWatcher, focusin: Snapshot): boolean {
  const { gesture, isDelegated } = focusMoveOf(focusin);
  if (!gesture || gesture.serial < watcher.enabledAt) return false;
  return !(isDelegated && reasonByGesture(watcher, gesture) === Reason.BeganInside);
}

/** Records a focus or key event. `reason` is what `reasonByFocus` returned for it. */
export function rememberFocus(
  memory: FocusMemory,
  watcher: EnabledWatcher,
  snapshot: Snapshot,
  reason: Reason | undefined,
  listenClick: boolean,
): void {
  const isChecked =
    reason === Reason.FocusMovedByPress
      ? listenClick && wasCheckedByPress(watcher, snapshot)
      : !reason && !isEnablingGesture(watcher, snapshot);
  if (isChecked) memory.lastChecked = only(snapshot.path[0]);

  if (snapshot.type === 'focusout') rememberFocusOut(memory, watcher, snapshot);
  if (isFocusIn(snapshot) && reason !== Reason.FocusCameBack)
    rememberFocusIn(memory, watcher, snapshot, reason);
}
