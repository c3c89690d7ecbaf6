import { attempt } from './attempt';
import { isNode, pathOf } from './nodes';

export interface Point {
  x: number;
  y: number;
}

export const enum Phase {
  Capturing = 1,
}

/** Whether the event's listeners are running. */
export function isDispatching(event: Event): boolean {
  return !!event.eventPhase;
}

/** The event whose listener is running now. `window.event` needs care, as a page may define its own global `event`. */
export function currentEvent(): Event | undefined {
  return attempt(() => {
    const { event } = window;
    if (!event || !isDispatching(event)) return;
    // This throws for an object that only looks like an event.
    if (event.composedPath()) return event;
  });
}

/**
 * The nodes on an event's path, as the current listener sees it. There are none if the target is a window.
 * A test's plain `{ target }` gets a path too, even if that target is a string.
 */
export function pathOfEvent(event: Event): Node[] {
  const path = event.composedPath ? event.composedPath() : [];
  if (!path.length) return event.target ? pathOf(Object(event.target)) : [];
  if (!isNode(path[path.length - 1])) path.pop();
  return path as Node[];
}

/** Where the pointer was. A click that a key or a script makes is at 0, 0, and has no point. */
export function pointOf(event: Event): Point | undefined {
  const { clientX: x, clientY: y } = event as MouseEvent;
  return x || y ? { x, y } : undefined;
}

/** Who sent an event. The browser sends the `focusin` for a script's `focus()` too. */
export const enum Origin {
  /** `dispatchEvent`, `click()`, or a test that calls a listener itself. */
  Script,
  /** A browser or an old jsdom that has no pointer events to tell where a press begins. */
  BrowserWithoutPointerEvents,
  Browser,
}

export function originOf({ isTrusted }: Event): Origin {
  if (!isTrusted) return Origin.Script;
  return 'PointerEvent' in window ? Origin.Browser : Origin.BrowserWithoutPointerEvents;
}
