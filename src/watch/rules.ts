import type { Names } from '../options/check';
import type { Boundary } from './boundary';

/** A watcher's settings. Each of the five APIs makes them from its options. */
export interface Rules {
  /** The component's or hook's name, for the trace. */
  name: string;
  /** Set in development if other instances have the same name, so that the trace says where this one is. */
  isNameShared?: boolean;
  boundary: Boundary;
  /** The events to listen for. */
  types: readonly string[];
  ignoredClasses: Names;
  capture: boolean;
  /** Whether the handler may cancel touch events. */
  cancels?: boolean;
  excludeScrollbar?: boolean | null;
  detectIframes?: boolean | null;
  /** Focus that Tab or a handler moves to an outside iframe counts too. */
  firesOnFrameFocus?: boolean;
  /** The handler fires at most once for each click, tap or key press. */
  oncePerGesture?: boolean;
  /**
   * The handler fires when a press ends, and for a tap at its `click`. Scripted events are grouped into presses too.
   */
  awaitsPress?: boolean;
  checkInOutside?: ((node: HTMLElement, isOutside: boolean) => unknown) | false | null;
  handler(event: Event): void;
}
