import { savesOrOpensFile } from '../dom/clicks';
import { Origin, originOf } from '../dom/events';
import { keyNameOf, type KeyName } from '../dom/keys';
import type { PressOnAncestor } from '../dom/fallThrough';
import { Device, EVENT_KINDS, type EventKind, type Step } from './eventTypes';
import type { Trail } from './trail';

/** For each watcher that did not find an event's target outside, the reason. It holds no DOM node. */
export type Verdicts = Map<object, number>;

/** One thing that a person does, with all the events that the browser makes of it. */
export interface Gesture {
  /** 0 if it began while nobody listened. */
  serial: number;
  step?: Step;
  /** The verdicts on the targets where a press went down, and on those where it came up. A keystroke's start has only `NothingShown`. */
  starts: Verdicts[];
  ends: Verdicts[];
  /** The watchers that have called their handlers for it. */
  called: Set<object>;
  /** By finger or pen. */
  isTap?: boolean;
  pointersDown: number;
  hasMouseEvents?: boolean;
  /** A tap whose click has been waited for in vain. */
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

/** What shows at the point of a press on a locked page. */
export interface Measurements {
  measured: Set<Node>;
  /** The elements that show there, with the nodes and class instances that they are inside of. */
  pressed: Set<object>;
  /** For each class that has been asked for, whether an element that has it shows there. */
  classes: Map<string, boolean>;
}

/** What is worked out about an event's target when the first watcher asks, and kept for the others. */
export interface Findings {
  trail?: Trail;
  isOnScrollbar?: boolean;
  pressOnAncestor?: PressOnAncestor | null;
  measurements?: Measurements;
}

/**
 * What is known of one event. It is taken before the page can change, and shared by all watchers.
 * Only a closed shadow root's probe corrects it later, with the true target.
 */
export interface Snapshot extends EventKind {
  event: Event;
  type: string;
  /** The target and its DOM ancestors. It is empty if the target is a window. */
  path: Node[];
  serial: number;
  gesture: Gesture;
  /** The serial to compare with the start of a listening: the gesture's, or its own if a script made the click. */
  startedAt: number;
  /** The click that FastClick scripts for a tap has that tap's origin. */
  origin: Origin;
  key?: KeyName;
  /** A script has clicked a download link or a file input, which is how a page saves or opens a file. */
  isFileClick: boolean;
  findings: Findings;
  verdicts: Verdicts;
  /** Later events of the gesture go by these verdicts, so even watchers that don't listen for this type give one. */
  areVerdictsKept?: boolean;
  /** It came from `click()`, or from within another event's handler, so where the gesture began and ended doesn't count. */
  standsAlone?: boolean;
  /** For a click that a label or Enter passes on, the verdicts on that label or field. */
  sourceVerdicts?: Verdicts;
  windowBlur?: WindowBlur;
}

let lastSerial = 0;

/** Events and watchers draw from one counter, which says which came first without a clock. */
export function nextSerial(): number {
  return ++lastSerial;
}

export function createGesture(serial: number): Gesture {
  return { serial, starts: [], ends: [], called: new Set(), pointersDown: 0 };
}

/** A snapshot of an event that is, so far, a gesture of its own. */
export function createSnapshot(event: Event, path: Node[], serial = nextSerial()): Snapshot {
  const { type } = event;
  const { device, step } = EVENT_KINDS[type] ?? {};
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
    findings: {},
    verdicts: new Map(),
  };
}

export function isScripted({ origin }: Pick<Snapshot, 'origin'>): boolean {
  return origin === Origin.Script;
}

/** Whether the browser sent it, with all that is needed to judge it by its gesture. */
export function isReal({ origin }: Snapshot): boolean {
  return origin === Origin.Browser;
}

export function isFileClick(click: Pick<Snapshot, 'type' | 'origin' | 'path'>): boolean {
  return click.type === 'click' && isScripted(click) && click.path.some(savesOrOpensFile);
}

export function isKeyDown({ type, key }: Snapshot, name: KeyName): boolean {
  return type === 'keydown' && key === name;
}

export function beginsRealGesture(snapshot: Snapshot): boolean {
  return isReal(snapshot) && snapshot.serial === snapshot.startedAt;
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
