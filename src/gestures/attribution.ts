import { leadsToControl } from '../dom/clicks';
import { interfaceOf } from '../dom/nodes';
import { Device, Step } from './eventTypes';
import { isKeyDown, join, type Gesture, type Snapshot } from './snapshot';
import { isInFlight, latestOf, record, underWay, type Timeline } from './timeline';

/** The gesture that an event belongs to; nothing if it begins one. */
type Found = Gesture | false | undefined;

const detailOf = ({ event }: Snapshot): number => (event as UIEvent).detail;

function isOnSameTarget(snapshot: Snapshot, previous: Snapshot): boolean {
  return previous.path.includes(snapshot.path[0]);
}

/** Enter clicks as it goes down, and Space as it comes up. */
function makesClick(stroke: Snapshot, click: Snapshot): boolean {
  return stroke.key === (stroke.step === Step.Down ? 'enter' : ' ') && isOnSameTarget(click, stroke);
}

/** Whether a label passes the previous click on to this event's target. */
export function comesFromLabel(snapshot: Snapshot, previous: Snapshot): boolean {
  if (previous.type !== 'click') return false;
  // WebKit clicks the control first, and then focuses it.
  const isAfterClickOnControl =
    !snapshot.device && previous.sourceVerdicts && isOnSameTarget(snapshot, previous);
  return isAfterClickOnControl || leadsToControl(previous.path, snapshot.path[0]);
}

/** Whether the browser made this click on behalf of a label, or of the element in which Enter went down. */
function isPassedOn(snapshot: Snapshot, previous: Snapshot): boolean {
  if (snapshot.type !== 'click') return false;
  const isByEnter = snapshot.isReal && isKeyDown(previous, 'enter');
  return isByEnter ? !detailOf(snapshot) : comesFromLabel(snapshot, previous);
}

function isFurtherFinger({ event, isReal }: Snapshot): boolean {
  return isReal && !(event as PointerEvent).isPrimary;
}

function startsPress(snapshot: Snapshot, press: Gesture, previous?: Snapshot): boolean {
  if (snapshot.type === 'pointerdown') return !isFurtherFinger(snapshot);
  if (snapshot.type !== 'mousedown') return false;
  // A second button sends no `pointerdown`, nor does WebKit after it has missed a button's release.
  if (press.hasMouseEvents || press.step === Step.Click) return true;
  // With no click count it is a screen reader's or a script's, which only its target can tie to the press.
  return (
    !detailOf(snapshot) && !(previous && previous.gesture === press && isOnSameTarget(snapshot, previous))
  );
}

function gestureOfRealClick(snapshot: Snapshot, timeline: Timeline, previous?: Snapshot): Found {
  const { lastReal } = timeline;
  // It has no click count in Chromium, and comes after the release on Windows.
  if (snapshot.type === 'contextmenu') return lastReal.step !== Step.Click && lastReal;
  if (detailOf(snapshot)) return timeline.press;
  // By Space or an access key. One by a screen reader is a gesture of its own.
  return previous && makesClick(previous, snapshot) ? previous.gesture : underWay(timeline);
}

function gestureOfScriptedClick(snapshot: Snapshot, previous?: Snapshot): Found {
  if (!previous || previous.event.isTrusted || previous.step === Step.Click) return;
  const follows =
    previous.device === Device.Key
      ? makesClick(previous, snapshot)
      : !!detailOf(snapshot) || isOnSameTarget(snapshot, previous);
  return follows && previous.gesture;
}

function gestureOfKey({ event, step }: Snapshot, { keystroke }: Timeline, previous?: Snapshot): Found {
  // Tests leave out the `keyup`, so a scripted keystroke is over once anything else has happened.
  if (!event.isTrusted && previous && previous.gesture !== keystroke) return;
  return (step === Step.Up || (event as KeyboardEvent).repeat) && keystroke;
}

/** An event that is in no table, such as a focus move, is part of whatever made it. */
function gestureOfOtherEvent(snapshot: Snapshot, timeline: Timeline, previous?: Snapshot): Found {
  if (!snapshot.event.isTrusted) return;
  if (previous && (isInFlight(previous) || comesFromLabel(snapshot, previous))) return previous.gesture;
  return underWay(timeline);
}

function gestureOf(snapshot: Snapshot, timeline: Timeline, previous?: Snapshot): Found {
  const { event, device, step } = snapshot;
  if (!device) return gestureOfOtherEvent(snapshot, timeline, previous);
  if (device === Device.Key) return gestureOfKey(snapshot, timeline, previous);
  if (step !== Step.Click) return !startsPress(snapshot, timeline.press, previous) && timeline.press;
  return event.isTrusted
    ? gestureOfRealClick(snapshot, timeline, previous)
    : gestureOfScriptedClick(snapshot, previous);
}

/** The mouse events after a touch, the landing of another finger, and a focus move. */
function isEcho({ event, device, step, gesture }: Snapshot): boolean {
  const isAnotherFinger = step === Step.Down && gesture.pointersDown > 1;
  return (
    (!!gesture.isTap && (device === Device.Mouse || isAnotherFinger)) || interfaceOf(event) === 'FocusEvent'
  );
}

/** A click that a script makes with no click count goes by its own target and age, whatever it follows. */
function isBareScriptedClick(snapshot: Snapshot): boolean {
  return snapshot.type === 'click' && !snapshot.event.isTrusted && !detailOf(snapshot);
}

/** Places an event in its gesture. Call it once for each event, in order. */
export function attribute(timeline: Timeline, snapshot: Snapshot): Snapshot {
  const previous = latestOf(timeline);
  const isFromHandler = isInFlight(previous) && previous.event !== snapshot.event;

  if (previous && isPassedOn(snapshot, previous)) {
    join(snapshot, previous.gesture);
    snapshot.sourceVerdicts = previous.verdicts;
  } else {
    join(snapshot, gestureOf(snapshot, timeline, previous) || snapshot.gesture);
    // Firefox runs a label's action while its click is still being dispatched.
    snapshot.standsAlone = isFromHandler
      ? !comesFromLabel(snapshot, previous)
      : isBareScriptedClick(snapshot);
    if (isBareScriptedClick(snapshot)) snapshot.startedAt = snapshot.serial;
  }

  // An event that a handler dispatches must not disturb the gesture around it.
  if (snapshot.step && !isFromHandler) record(timeline, snapshot);
  snapshot.isEcho = !!snapshot.sourceVerdicts || isEcho(snapshot);
  return snapshot;
}
