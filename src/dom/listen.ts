import { reportFailure } from './attempt';
import { windowOf } from './nodes';
import type { Root } from './roots';

export type Cleanup = () => void;
export type Listener = (event: Event) => void;
export type ListenerOptions = boolean | AddEventListenerOptions;

export function addListener(
  target: EventTarget,
  type: string,
  listener: Listener,
  options?: ListenerOptions,
): void {
  try {
    target.addEventListener(type, listener, options);
  } catch (error) {
    reportFailure(error);
  }
}

export function removeListener(
  target: EventTarget,
  type: string,
  listener: Listener,
  options?: ListenerOptions,
): void {
  try {
    target.removeEventListener(type, listener, options);
  } catch (error) {
    // A frame's window refuses once it has gone to another origin. The listener went with its document.
    if (Object(error).name !== 'SecurityError') reportFailure(error);
  }
}

export function listen(
  target: EventTarget,
  type: string,
  listener: Listener,
  options?: ListenerOptions,
): Cleanup {
  addListener(target, type, listener, options);
  return () => removeListener(target, type, listener, options);
}

/**
 * The options of a listener that cancels nothing. It is passive only where it would hold up scrolling: zone.js merges
 * all listeners of a target and type into the first, and the page's own could then not cancel the event.
 */
export function optionsToWatch(type: string, capture: boolean): AddEventListenerOptions {
  return /^touch(start|move)$|wheel$/.test(type) ? { capture, passive: true } : { capture };
}

/** Whether a test has replaced the target's `addEventListener`. It is asked with a type that no component uses. */
export function isStubbed(target: EventTarget): boolean {
  let hasReadOptions = false;
  const options = {
    get capture(): boolean {
      return (hasReadOptions = true);
    },
  };
  const listener = (): void => {};
  addListener(target, 'react-onoutside', listener, options);
  removeListener(target, 'react-onoutside', listener, true);
  return !hasReadOptions;
}

/**
 * Where a root's events begin and end: its window, or else the root itself. A stub is passed over, as it may keep
 * just one listener for each type, and that has to be the component's own.
 */
export function outermostTargetOf(root: Root): EventTarget | undefined {
  return [windowOf(root), root].find((target): target is Window | Root => !!target && !isStubbed(target));
}

export function startTimer(action: () => void, delay?: number): Cleanup {
  const timer = setTimeout(action, delay);
  return () => clearTimeout(timer);
}

/** Runs the cleanups and empties the list: a browser keeps a removed listener, and all that it reaches, for a while. */
export function cleanUp(cleanups: Cleanup[]): void {
  for (const cleanup of cleanups.splice(0)) cleanup();
}
