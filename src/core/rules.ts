import type { Boundary } from './boundary';
import type { Sighting } from './sighting';

/** All that an API tells the engine. */
export interface Rules {
  boundary: Boundary;
  /** The events to listen for on the document. */
  types: readonly string[];
  ignoredClasses: readonly string[];
  capture?: boolean;
  /** Whether the handler may cancel touch events. */
  cancels?: boolean;
  excludeScrollbar?: boolean | null;
  detectIframes?: boolean | null;
  /** At most one call for a gesture. */
  oncePerGesture?: boolean;
  /** Scripted events add up to gestures too; otherwise each stands alone. */
  joinsScripted?: boolean;
  checkInOutside?: ((node: HTMLElement, isOutside: boolean) => unknown) | null;
  /**
   * Says whether an event calls the handler; by default an outside one does. `isFresh` is false for the
   * gesture that started the listening, which calls nothing whatever the answer.
   */
  decide?(type: string, sighting: Sighting, isOutside: boolean, isFresh: boolean): unknown;
  handler(event: Event): void;
}
