import { hasFocus } from '../dom/roots';
import { comesFromLabel } from '../gestures/attribution';
import { Device, Step } from '../gestures/eventTypes';
import { isKeyDown, type Gesture, type Snapshot } from '../gestures/snapshot';
import { isInFlight, latestOf, page } from '../gestures/timeline';

export const enum Mover {
  Press = 1,
  Tab,
  /** Or a screen reader, which a page can't tell from one. */
  Script,
}

/** What is known of a `focusin`. It is worked out once, as the event begins. */
export interface FocusMove {
  mover: Mover;
  gesture: Gesture;
  /** False for an event that a test dispatched without moving focus. */
  tookFocus: boolean;
}

const moves = new WeakMap<Snapshot, FocusMove>();

/** The events that the browser has moved focus for. It does so once, so any further move is a script's. */
const spent = new WeakSet<Snapshot>();

/** A press focuses its target or an ancestor; a tap does so as late as its release. Disabled controls are no exception. */
function isFocusedByPress({ path: [target] }: Snapshot, { device, step, gesture, path }: Snapshot): boolean {
  const isEarlyEnough = gesture.isTap ? step !== Step.Click : step === Step.Down;
  return device !== Device.Key && isEarlyEnough && path.includes(target);
}

function moverOf(snapshot: Snapshot, previous: Snapshot): Mover {
  if (comesFromLabel(snapshot, previous)) return Mover.Press;
  if (isKeyDown(previous, 'tab')) return Mover.Tab;
  return !isInFlight(previous) && isFocusedByPress(snapshot, previous) ? Mover.Press : Mover.Script;
}

/** Chromium focuses what a finger rests on. The touch may have begun before anyone listened, but the event tells. */
function isByTouch({ event }: Snapshot): boolean {
  const { sourceCapabilities } = event as { sourceCapabilities?: { firesTouchEvents: boolean } };
  return !!sourceCapabilities && sourceCapabilities.firesTouchEvents;
}

function attributeFocus(snapshot: Snapshot): FocusMove {
  const tookFocus = hasFocus(snapshot.path[0]);
  if (isByTouch(snapshot)) return { mover: Mover.Press, gesture: page.press, tookFocus };
  const previous = latestOf(page);
  if (!previous || spent.has(previous)) return { mover: Mover.Script, gesture: snapshot.gesture, tookFocus };

  const mover = moverOf(snapshot, previous);
  const { gesture } = mover === Mover.Script ? snapshot : previous;
  if (!isInFlight(previous)) spent.add(previous);
  return { mover, gesture, tookFocus };
}

export function focusMoveOf(snapshot: Snapshot): FocusMove {
  const move = moves.get(snapshot) || attributeFocus(snapshot);
  moves.set(snapshot, move);
  return move;
}
