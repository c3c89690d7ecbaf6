import type { Trail } from './trail';

/** The serials of the watchers for which an event is not outside. */
export type Spared = Set<number>;

/** All the events of one press or one keystroke. */
export interface Gesture {
  serial: number;
  /** Who the press began inside of, and who its `pointerup` and `mouseup` were inside of. */
  ends: Spared[];
  /** By finger or pen, which browsers follow with emulated mouse events. */
  isTap?: boolean;
  hasMouseDown?: boolean;
}

/** What brought about a focus move, or the click that a label passes on. */
export type Cause = 'press' | 'tab' | 'handler';

/** What is known of one event. It is worked out once and shared by all watchers. */
export interface Sighting {
  event: Event;
  type: string;
  /** The target and its DOM ancestors when the event began. */
  path: Node[];
  serial: number;
  gesture: Gesture;
  /** The gesture whose start and end count for this event: its own, unless it goes by its target alone. */
  origin: Gesture;
  spared: Spared;
  /** Made by a person, in a browser whose pointer events tell where a press begins. */
  isReal: boolean;
  /** Made by the browser from an earlier event of the gesture. */
  isEcho: boolean;
  cause?: Cause;
  /** For a focus move, the event before it. */
  lead?: Sighting;
  trail?: Trail;
  onScrollbar?: boolean;
}

let lastSerial = 0;

/** Events and watchers draw from one counter, which says which came first without a clock. */
export function nextSerial(): number {
  return ++lastSerial;
}
