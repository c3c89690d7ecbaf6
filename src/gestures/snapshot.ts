import { savesOrOpensFile } from '../dom/clicks';
import { Origin, originOf } from '../dom/events';
import { keyNameOf, type KeyName } from '../dom/keys';
import type { PressOnAncestor } from '../dom/fallThrough';
import { Device, EVENT_KINDS, type EventKind, type Step } from './eventTypes';
import type { Ancestry } from './ancestry';
import type { Reason } from './reasons';

/** For one event: why its target doesn't count as outside, for each watcher where it doesn't. It holds no DOM node. */
export type TargetReasons = Map<object, Reason>;

/**
 * One thing that the user does, with all the events that the browser fires for it. It is a key press or a press, which
 * is this package's word for a click or a tap, from `pointerdown` to `click`.
 */
export interface Gesture {
  /** Its place in the order of `nextSerial`. It is 0 if the gesture began while no watcher was enabled. */
  serial: number;
  step?: Step;
  /**
   * The reasons for the targets where a press went down, and for those where it came up. For a key press, the start
   * records only `NothingShown`.
   */
  starts: TargetReasons[];
  ends: TargetReasons[];
  /** The watchers whose handlers have fired for it. */
  firedFor: Set<object>;
  /** By finger or pen. */
  isTap?: boolean;
  pointersDown: number;
  hasMouseEvents?: boolean;
  /** It is a tap, and no `click` followed in time. */
  isOverdue?: boolean;
}

export const enum MovedBy {
  Press = 1,
  Tab,
  /** Or a screen reader, which a page can't tell from one. */
  Script,
}

/** Where focus went when the window lost it. */
export interface WindowBlur {
  /** None if focus left the page. */
  frame: HTMLIFrameElement | undefined;
  movedBy: MovedBy;
}

/** What is visible under the pointer, on a page that a select or modal has locked. */
export interface Measurements {
  /** The elements whose position has been checked. */
  measured: Set<Node>;
  /** The elements that are visible there, with the nodes and class instances above them. */
  pressed: Set<object>;
  /** For each class that has been asked for, whether an element that has it shows there. */
  classes: Map<string, boolean>;
}

/** Facts about an event's target. Each is computed when the first watcher needs it, and kept for the others. */
export interface TargetCache {
  ancestry?: Ancestry;
  isOnScrollbar?: boolean;
  pressOnAncestor?: PressOnAncestor | null;
  measurements?: Measurements;
}

/**
 * What is known about one event. It is recorded before the page's handlers can change the DOM, and shared by all
 * watchers. It is corrected later only if the true target was hidden in a closed shadow root.
 */
export interface Snapshot extends EventKind {
  event: Event;
  type: string;
  /** The target and its DOM ancestors. It is empty if the target is a window. */
  path: Node[];
  serial: number;
  gesture: Gesture;
  /** The serial to compare with a watcher's `enabledAt`: the gesture's, or its own if a script made the click. */
  startedAt: number;
  /** The click that FastClick scripts for a tap has that tap's origin. */
  origin: Origin;
  key?: KeyName;
  /** A script has clicked a download link or a file input, which is how a page saves or opens a file. */
  isFileClick: boolean;
  cache: TargetCache;
  targetReasons: TargetReasons;
  /**
   * Later events of the gesture use its `targetReasons`, so even watchers that don't listen for this type add theirs.
   */
  areReasonsKept?: boolean;
  /** It came from `click()`, or from within another event's handler, so where the gesture began and ended doesn't count. */
  standsAlone?: boolean;
  /** For a click that a label or Enter causes on another element, the `targetReasons` of that label or field. */
  sourceReasons?: TargetReasons;
  windowBlur?: WindowBlur;
}

let lastSerial = 0;

/** Events and watchers take their numbers from one counter. That tells which came first, without a clock. */
export function nextSerial(): number {
  return ++lastSerial;
}

export function createGesture(serial: number): Gesture {
  return { serial, starts: [], ends: [], firedFor: new Set(), pointersDown: 0 };
}

/** A snapshot of an event that is, so far, a gesture of its own. */
export function createSnapshot(event: Event, path: Node[], serial = nextSerial()): Snapshot {
  const { type } = event;
  const { device, step } = EVENT_KINDS[type] || {};
  const origin = originOf(event);
  return {
    event,
    type,
    device,
    step,
    path,
    serial,
    gesture: createGesture(serial),
    startedAt: serial,
    origin,
    key: device === Device.Key ? keyNameOf(event) : undefined,
    isFileClick: isFileClick({ type, origin, path }),
    cache: {},
    targetReasons: new Map(),
  };
}

export function isScripted({ origin }: Pick<Snapshot, 'origin'>): boolean {
  return origin === Origin.Script;
}

/**
 * Whether it is real input that can be followed as a gesture: a trusted event, in a browser whose pointer events tell
 * where each press begins. Without pointer events, a trusted event is neither this nor `isScripted`.
 */
export function isTrackableUserInput({ origin }: Snapshot): boolean {
  return origin === Origin.Browser;
}

export function isFileClick(click: Pick<Snapshot, 'type' | 'origin' | 'path'>): boolean {
  return click.type === 'click' && isScripted(click) && click.path.some(savesOrOpensFile);
}

export function isKeyDown({ type, key }: Snapshot, name: KeyName): boolean {
  return type === 'keydown' && key === name;
}

export function beginsUserGesture(snapshot: Snapshot): boolean {
  return isTrackableUserInput(snapshot) && snapshot.serial === snapshot.startedAt;
}

/** What has moved focus, given the event before. The caller knows whether a press could have. */
export function whatMovedFocus(previous: Snapshot | undefined, couldBePress: boolean): MovedBy {
  if (previous && isKeyDown(previous, 'tab')) return MovedBy.Tab;
  return couldBePress ? MovedBy.Press : MovedBy.Script;
}

/** Makes the event part of a gesture. */
export function join(snapshot: Snapshot, gesture: Gesture): void {
  snapshot.gesture = gesture;
  snapshot.startedAt = gesture.serial;
}
