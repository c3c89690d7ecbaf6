import { leadsToControl } from '../dom/clicks';
import { isDispatching } from '../dom/events';
import { interfaceOf, matches } from '../dom/nodes';
import { Device, Step } from './eventTypes';
import { clickCountOf, comesFromLabel, gestureOf } from './gestureOf';
import { isKeyDown, isTrackableUserInput, isScripted, join, type Snapshot } from './snapshot';
import { latestOf, record, type Timeline } from './timeline';

// Throughout, `previous` is the last event of a press or a keystroke before this one.

/** Whether a listener of the previous event has dispatched this one. */
function isNestedIn(snapshot: Snapshot, previous: Snapshot): boolean {
  return isDispatching(previous.event) && previous.event !== snapshot.event;
}

/** Whether the browser made this click on behalf of a label, or of the element in which Enter went down. */
function isPassedOn(snapshot: Snapshot, previous: Snapshot): boolean {
  if (snapshot.type !== 'click') return false;
  const isByEnter = isTrackableUserInput(snapshot) && isKeyDown(previous, 'enter');
  return isByEnter ? !clickCountOf(snapshot) : comesFromLabel(snapshot, previous);
}

/** Whether the click is on what was tapped, on an element around that short of the body, or on a tapped label's control. */
function isAimedAtTapped({ path }: Snapshot, tap: Snapshot): boolean {
  const [target] = path;
  const isWithinBody = path.findIndex((node) => matches(node, 'body')) > 0;
  return (
    target === tap.path[0] || (isWithinBody && tap.path.includes(target)) || leadsToControl(tap.path, target)
  );
}

/** FastClick cancels a real `touchend`, and scripts the click that would have followed it. */
function isScriptedForTap(snapshot: Snapshot, previous: Snapshot): boolean {
  const isDuringTap =
    previous.type === 'touchend' && isTrackableUserInput(previous) && isNestedIn(snapshot, previous);
  return snapshot.type === 'click' && isDuringTap && isAimedAtTapped(snapshot, previous);
}

/** As `element.click()` makes it, with no click count. */
function isBareScriptedClick(snapshot: Snapshot): boolean {
  return snapshot.type === 'click' && isScripted(snapshot) && !clickCountOf(snapshot);
}

function standsAlone(snapshot: Snapshot, previous?: Snapshot): boolean {
  // Firefox focuses a label's control while the label's click is still being dispatched.
  if (previous && isNestedIn(snapshot, previous)) return !comesFromLabel(snapshot, previous);
  return isBareScriptedClick(snapshot);
}

function assignGesture(snapshot: Snapshot, timeline: Timeline, previous?: Snapshot): void {
  if (previous && isPassedOn(snapshot, previous)) {
    join(snapshot, previous.gesture);
    snapshot.sourceReasons = previous.targetReasons;
  } else if (previous && isScriptedForTap(snapshot, previous)) {
    join(snapshot, previous.gesture);
    snapshot.origin = previous.origin;
  } else {
    join(snapshot, gestureOf(snapshot, timeline, previous) || snapshot.gesture);
    snapshot.standsAlone = standsAlone(snapshot, previous);
    // A test may fire `mousedown`, which opens a menu, and then call `click()` to close it. That click is part of the
    // same press, but counts as having begun after the menu was enabled.
    if (isBareScriptedClick(snapshot)) snapshot.startedAt = snapshot.serial;
  }
}

/** Gives an event its gesture, and adds it to the timeline. Call it once for each event, in order. */
export function attribute(timeline: Timeline, snapshot: Snapshot): Snapshot {
  const previous = latestOf(timeline);
  assignGesture(snapshot, timeline, previous);
  // An event that a handler dispatches must not disturb the gesture around it.
  if (snapshot.step && !(previous && isNestedIn(snapshot, previous))) record(timeline, snapshot);
  return snapshot;
}

/**
 * Whether the event is only a by-product of its gesture: the click that a label passes on, the mouse events after a
 * touch, a further finger, or a focus move.
 */
export function repeatsItsGesture({ event, device, step, gesture, sourceReasons }: Snapshot): boolean {
  const isAnotherFinger = step === Step.Down && gesture.pointersDown > 1;
  const repeatsTap = gesture.isTap && (device === Device.Mouse || isAnotherFinger);
  return !!(sourceReasons || repeatsTap) || interfaceOf(event) === 'FocusEvent';
}
