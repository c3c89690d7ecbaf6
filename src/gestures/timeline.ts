import { isDispatching } from '../dom/events';
import { holdWeakly, type Held } from '../dom/weakRef';
import { Device, Step } from './eventTypes';
import {
  createGesture,
  isKeyDown,
  isScripted,
  MovedBy,
  nextSerial,
  type Gesture,
  type Snapshot,
} from './snapshot';

/** The page's most recent gestures. Only this file changes it. */
export interface Timeline {
  /** The latest of each. Until one is seen to begin, it is a placeholder with serial 0, older than any watcher. */
  press: Gesture;
  keystroke: Gesture;
  /** The last gesture made of trusted events. There is none in a test that has only scripted events. */
  lastUserGesture?: Gesture;
  /** The last event of a press or a keystroke. */
  latest?: Held<Snapshot>;
}

export function createTimeline(): Timeline {
  return { press: createGesture(0), keystroke: createGesture(0) };
}

export const pageTimeline: Readonly<Timeline> = /* @__PURE__ */ createTimeline();

export function latestOf({ latest }: Timeline): Snapshot | undefined {
  return latest?.deref();
}

/** The event of a press or a keystroke whose listeners are running now. */
export function dispatchingIn(timeline: Timeline): Snapshot | undefined {
  const latest = latestOf(timeline);
  return latest && isDispatching(latest.event) ? latest : undefined;
}

/** The gesture whose button, finger or key the user is holding down. */
export function heldIn({ lastUserGesture }: Timeline): Gesture | undefined {
  return lastUserGesture?.step === Step.Down ? lastUserGesture : undefined;
}

function recordPress(snapshot: Snapshot): void {
  const { type, device, step, gesture, targetReasons } = snapshot;
  if (type === 'pointerdown') {
    gesture.isTap = ['touch', 'pen'].includes((snapshot.event as PointerEvent).pointerType);
    gesture.pointersDown++;
  }
  // A cancelled finger stays counted: the browser has taken the gesture for a scroll or a pinch, so it ends in no tap.
  if (type === 'pointerup') gesture.pointersDown--;
  if (device === Device.Mouse) gesture.hasMouseEvents = true;
  (step === Step.Down ? gesture.starts : gesture.ends).push(targetReasons);
}

function isLatestUserInput(snapshot: Snapshot, { lastUserGesture }: Timeline): boolean {
  const { type, gesture, sourceReasons } = snapshot;
  // An old jsdom trusts the click that a label passes on, whoever clicked the label.
  if (isScripted(snapshot) || sourceReasons) return false;
  // The Shift of a Shift-click comes up after the click, but is the older gesture.
  return type !== 'keyup' || !lastUserGesture || gesture.serial >= lastUserGesture.serial;
}

/** Adds an event to the timeline. Its gesture has to be known by now. */
export function record(timeline: Timeline, snapshot: Snapshot): void {
  const { device, step, gesture } = snapshot;
  const isKey = device === Device.Key;
  const isPressDownOrUp = !isKey && step !== Step.Click;
  if (step === Step.Down) timeline[isKey ? 'keystroke' : 'press'] = gesture;
  if (isPressDownOrUp) recordPress(snapshot);
  if (isKey && !gesture.starts.length) gesture.starts.push(new Map());
  if (isLatestUserInput(snapshot, timeline)) timeline.lastUserGesture = gesture;
  gesture.step = step;
  snapshot.areReasonsKept = isPressDownOrUp || isKeyDown(snapshot, 'enter');
  // A weak reference for each event would be slow, so `releaseLatest` makes one when it is needed.
  timeline.latest = { deref: () => snapshot };
}

/** A key that is down as the window loses focus comes up elsewhere. */
export function recordWindowBlur({ keystroke }: Timeline): void {
  keystroke.step = Step.Up;
}

export function recordFrameFocus(timeline: Timeline, gesture: Gesture, movedBy: MovedBy): void {
  // This click in an iframe may be the first user input that the page sees.
  if (movedBy === MovedBy.Press) timeline.lastUserGesture ||= gesture;
  // The next key to come up in the page will have gone down in the frame.
  timeline.keystroke = createGesture(nextSerial());
}

/** Lets the garbage collector have the latest event, and the nodes on its path, once it is over. */
export function releaseLatest(timeline: Timeline): void {
  const snapshot = latestOf(timeline);
  if (snapshot) timeline.latest = holdWeakly(snapshot);
}

/** No watcher has been listening for this type, so the timeline's latest gesture may be long over. */
export function forgetMissed(timeline: Timeline, type: string): void {
  if (dispatchingIn(timeline)) return;
  if (type === 'pointerdown') timeline.press = createGesture(0);
  if (type === 'pointerdown' || type === 'pointerup') timeline.lastUserGesture = timeline.latest = undefined;
}
