import { Device, Step } from './eventTypes';
import { createGesture, isKeyDown, type Gesture, type Snapshot } from './snapshot';

/** All that a page remembers of its gestures. */
export interface Timeline {
  press: Gesture;
  keystroke: Gesture;
  /** Whichever of those a person's last event belonged to. */
  lastReal: Gesture;
  /** The last event of a press or a keystroke. */
  latest?: { deref(): Snapshot | undefined };
}

/** Until it sees them begin, the gestures are stand-ins that are older than any watcher. */
export function createTimeline(): Timeline {
  return { press: createGesture(0), keystroke: createGesture(0), lastReal: createGesture(0) };
}

export const page = /* @__PURE__ */ createTimeline();

export function latestOf({ latest }: Timeline): Snapshot | undefined {
  return latest && latest.deref();
}

/** Whether the event's listeners are still running. */
export function isInFlight(snapshot?: Snapshot): snapshot is Snapshot & { event: { eventPhase: 1 | 2 | 3 } } {
  return !!snapshot && !!snapshot.event.eventPhase;
}

/** The gesture whose button, finger or key is down. */
export function underWay({ lastReal }: Timeline): Gesture | undefined {
  return lastReal.step === Step.Down ? lastReal : undefined;
}

function recordPress(snapshot: Snapshot): void {
  const { type, device, step, gesture, verdicts } = snapshot;
  if (type === 'pointerdown') {
    gesture.isTap = ['touch', 'pen'].includes((snapshot.event as PointerEvent).pointerType);
    gesture.pointersDown++;
  }
  if (type === 'pointerup') gesture.pointersDown--;
  if (device === Device.Mouse) gesture.hasMouseEvents = true;
  (step === Step.Down ? gesture.starts : gesture.ends).push(verdicts);
}

/** Moves the timeline on by an event that has been placed in its gesture. */
export function record(timeline: Timeline, snapshot: Snapshot): void {
  const { event, device, step, gesture } = snapshot;
  const isKey = device === Device.Key;
  const isOfPress = !isKey && step !== Step.Click;
  if (step === Step.Down) timeline[isKey ? 'keystroke' : 'press'] = gesture;
  if (isOfPress) recordPress(snapshot);
  // An old jsdom trusts the click that a label passes on, whoever clicked the label.
  if (event.isTrusted && !snapshot.sourceVerdicts) timeline.lastReal = gesture;
  gesture.step = step;
  snapshot.isDecisive = isOfPress || isKeyDown(snapshot, 'enter');
  timeline.latest = { deref: () => snapshot };
}

/** Lets the garbage collector have the latest event, and the nodes on its path, once it is over. */
export function releaseLatest(timeline: Timeline): void {
  const snapshot = latestOf(timeline);
  if (snapshot && typeof WeakRef === 'function') timeline.latest = new WeakRef(snapshot);
}

/** Nobody has been listening for this type, so what the timeline saw last may be long over. */
export function forgetMissed(timeline: Timeline, type: string): void {
  if (isInFlight(latestOf(timeline))) return;
  if (type === 'pointerdown') timeline.press = createGesture(0);
  if (type === 'pointerdown' || type === 'pointerup') {
    timeline.lastReal = createGesture(0);
    timeline.latest = undefined;
  }
}
