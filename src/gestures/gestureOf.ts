import { leadsToControl } from '../dom/clicks';
import { isDispatching } from '../dom/events';
import { Device, Step } from './eventTypes';
import { isTrackableUserInput, isScripted, type Gesture, type Snapshot } from './snapshot';
import { heldIn, type Timeline } from './timeline';

// Throughout, `previous` is the last event of a press or a keystroke before this one.
// The functions that give a gesture give none if the event begins a new one.

/** How many times in a row the button was pressed. It is 0 for a click that a key, a screen reader or `click()` makes. */
export function clickCountOf({ event }: Snapshot): number {
  return (event as UIEvent).detail;
}

function isOnSameTarget(snapshot: Snapshot, previous: Snapshot): boolean {
  return previous.path.includes(snapshot.path[0]);
}

/** Enter clicks as it goes down, and Space as it comes up. */
function isClickByKey(click: Snapshot, key: Snapshot): boolean {
  return key.key === (key.step === Step.Down ? 'enter' : ' ') && isOnSameTarget(click, key);
}

/** Whether a label passes the previous click on to this event's target, to click it or to focus it. */
export function comesFromLabel(snapshot: Snapshot, previous: Snapshot): boolean {
  if (previous.type !== 'click') return false;
  // WebKit clicks the control first, and then focuses it.
  const isAfterClickOnControl =
    !snapshot.device && previous.sourceReasons && isOnSameTarget(snapshot, previous);
  return isAfterClickOnControl || leadsToControl(previous.path, snapshot.path[0]);
}

function isFurtherFinger(pointerdown: Snapshot): boolean {
  return isTrackableUserInput(pointerdown) && !(pointerdown.event as PointerEvent).isPrimary;
}

/**
 * Tests script touch events with no `pointerdown`, and they must not reopen the press before. So one is part of that
 * press only if it comes straight after a pointer or touch event of it, on the same target.
 */
function isLoneScriptedTouch(snapshot: Snapshot, press: Gesture, previous?: Snapshot): boolean {
  const { type, step } = snapshot;
  if (!isScripted(snapshot) || !step || !/^touch/.test(type)) return false;
  if (previous?.gesture !== press || previous.device !== Device.Pointer) return true;
  return !isOnSameTarget(snapshot, previous) || (step === Step.Down && previous.step !== Step.Down);
}

function startsPress(snapshot: Snapshot, press: Gesture, previous?: Snapshot): boolean {
  if (isLoneScriptedTouch(snapshot, press, previous)) return true;
  if (snapshot.type === 'pointerdown') return !isFurtherFinger(snapshot);
  if (snapshot.type !== 'mousedown') return false;
  // A second button sends no `pointerdown`, nor does WebKit after it has missed a button's release.
  if (press.hasMouseEvents || press.step === Step.Click) return true;
  // With no click count it is a screen reader's or a script's, which only its target can tie to the press.
  return !clickCountOf(snapshot) && !(previous?.gesture === press && isOnSameTarget(snapshot, previous));
}

function gestureOfTrustedClick(
  click: Snapshot,
  timeline: Timeline,
  previous?: Snapshot,
): Gesture | undefined {
  if (click.type === 'contextmenu') {
    // It has no click count in Chromium, and comes after the release on Windows.
    const last = timeline.lastUserGesture || timeline.press;
    return last.step === Step.Click ? undefined : last;
  }
  if (clickCountOf(click)) return timeline.press;
  // By Space or an access key. One by a screen reader is a gesture of its own.
  return previous && isClickByKey(click, previous) ? previous.gesture : heldIn(timeline);
}

function gestureOfScriptedClick(click: Snapshot, previous?: Snapshot): Gesture | undefined {
  if (!previous || !isScripted(previous) || previous.step === Step.Click) return;
  const followsPrevious =
    previous.device === Device.Key
      ? isClickByKey(click, previous)
      : clickCountOf(click) || isOnSameTarget(click, previous);
  return followsPrevious ? previous.gesture : undefined;
}

function gestureOfKey(key: Snapshot, keystroke: Gesture, previous?: Snapshot): Gesture | undefined {
  // Tests leave out the `keyup`, so a scripted keystroke is over once anything else has happened.
  if (isScripted(key) && previous && previous.gesture !== keystroke) return;
  return key.step === Step.Up || (key.event as KeyboardEvent).repeat ? keystroke : undefined;
}

/** An event that is neither the pointer's nor a key's, such as a focus move, is part of whatever made it. */
function gestureOfOtherEvent(
  snapshot: Snapshot,
  timeline: Timeline,
  previous?: Snapshot,
): Gesture | undefined {
  if (isScripted(snapshot)) return;
  if (previous && (isDispatching(previous.event) || comesFromLabel(snapshot, previous)))
    return previous.gesture;
  return heldIn(timeline);
}

/** The gesture that this event is part of, or nothing if it begins a new one. */
export function gestureOf(snapshot: Snapshot, timeline: Timeline, previous?: Snapshot): Gesture | undefined {
  const { device, step } = snapshot;
  if (!device) return gestureOfOtherEvent(snapshot, timeline, previous);
  if (device === Device.Key) return gestureOfKey(snapshot, timeline.keystroke, previous);
  if (step !== Step.Click)
    return startsPress(snapshot, timeline.press, previous) ? undefined : timeline.press;
  return isScripted(snapshot)
    ? gestureOfScriptedClick(snapshot, previous)
    : gestureOfTrustedClick(snapshot, timeline, previous);
}
