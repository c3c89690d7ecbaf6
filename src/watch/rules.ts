import type { Names } from '../options/check';
import type { Boundary } from './boundary';

/** All that an API tells its watcher. */
export interface Rules {
  /** The component's or hook's name, for the trace. */
  name: string;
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
  hearsFrameFocus?: boolean;
  /** At most one call for a gesture. */
  oncePerGesture?: boolean;
  /** It waits for a completed press: a tap calls at its click, and scripted events add up to presses too. */
  awaitsPress?: boolean;
  checkInOutside?: ((node: HTMLElement, isOutside: boolean) => unknown) | false | null;
  handler(event: Event): void;
}
