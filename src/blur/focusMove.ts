import { isDispatching } from '../dom/events';
import { isShadowRoot, NodeType } from '../dom/nodes';
import { hasFocus } from '../dom/roots';
import { Device, Step } from '../gestures/eventTypes';
import { comesFromLabel } from '../gestures/gestureOf';
import { MovedBy, whatMovedFocus, type Gesture, type Snapshot } from '../gestures/snapshot';
import { latestOf, pageTimeline } from '../gestures/timeline';

/** What caused a `focusin`. It is computed once, as the event begins, and is the same for all watchers. */
export interface FocusMove {
  movedBy: MovedBy;
  /** The press or the Tab that moved it, or may have. */
  gesture?: Gesture;
  /** A shadow host has handed on the focus that a press gave it. */
  isDelegated?: boolean;
  /** False for an event that a test dispatched without moving focus. */
  tookFocus: boolean;
}

const moves = new WeakMap<Snapshot, FocusMove>();

/** The events that the browser has moved focus for. It does so once, so any further move is a script's. */
const haveMovedFocus = new WeakSet<Snapshot>();

/** Whether the press was within a shadow host that hands its focus to this element. */
function isDelegatedFrom(press: Snapshot, { path }: Snapshot): boolean {
  if (press.path.includes(path[0])) return false;
  return path.some((node) => isShadowRoot(node) && node.delegatesFocus && press.path.includes(node.host));
}

/** The browser moves focus once the listeners have run: as a button goes down, or as late as a tap's release. */
function movesFocusNow({ event, device, step, gesture }: Snapshot): boolean {
  const isEarlyEnough = gesture.isTap ? step !== Step.Click : step === Step.Down;
  return device !== Device.Key && isEarlyEnough && !isDispatching(event);
}

function couldBeMovedBy(previous: Snapshot, focusin: Snapshot): boolean {
  // A press focuses its target or an ancestor.
  const isInReach = previous.path.includes(focusin.path[0]) || isDelegatedFrom(previous, focusin);
  return comesFromLabel(focusin, previous) || (isInReach && movesFocusNow(previous));
}

/** Chromium focuses what a finger rests on. The touch may have begun before anyone listened, but the event tells. */
function isByTouch({ event }: Snapshot): boolean {
  const { sourceCapabilities } = event as { sourceCapabilities?: { firesTouchEvents: boolean } };
  return !!sourceCapabilities?.firesTouchEvents;
}

/**
 * The page doesn't see a Tab go down within an iframe, so its focus move looks like a script's until the key comes up.
 */
function unseenKeystroke(): Gesture | undefined {
  const { keystroke } = pageTimeline;
  return keystroke.step ? undefined : keystroke;
}

function createFocusMove(focusin: Snapshot): FocusMove {
  const tookFocus = hasFocus(focusin.path[0]);
  if (isByTouch(focusin)) return { movedBy: MovedBy.Press, gesture: pageTimeline.press, tookFocus };
  const previous = latestOf(pageTimeline);
  const movedBy =
    previous && !haveMovedFocus.has(previous)
      ? whatMovedFocus(previous, couldBeMovedBy(previous, focusin))
      : MovedBy.Script;
  if (previous && !isDispatching(previous.event)) haveMovedFocus.add(previous);
  if (!previous || movedBy === MovedBy.Script) return { movedBy, gesture: unseenKeystroke(), tookFocus };
  return { movedBy, gesture: previous.gesture, isDelegated: isDelegatedFrom(previous, focusin), tookFocus };
}

/** Whether an element has taken focus. Older jsdoms send `focusin` to the window or the document when none has. */
export function isFocusIn({ type, path }: Snapshot): boolean {
  return type === 'focusin' && !!path.length && path[0].nodeType !== NodeType.Document;
}

export function focusMoveOf(focusin: Snapshot): FocusMove {
  const move = moves.get(focusin) || createFocusMove(focusin);
  moves.set(focusin, move);
  return move;
}
