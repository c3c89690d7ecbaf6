import { reportFailure } from './attempt';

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
 * A listener that cancels nothing is passive only where it would hold up scrolling: zone.js merges all listeners of a
 * target and type into the first, and the page's own could then not cancel the event.
 */
export function isPassiveType(type: string): boolean {
  return /^touch(start|move)$|wheel$/.test(type);
}

/** Listens, unless a test has replaced the target's `addEventListener` by a stub. A stub never reads its options. */
export function listenUnlessStubbed(
  target: EventTarget,
  type: string,
  listener: Listener,
  capture: boolean,
): Cleanup | undefined {
  let hasReadOptions = false;
  const stop = listen(target, type, listener, {
    passive: isPassiveType(type),
    get capture(): boolean {
      hasReadOptions = true;
      return capture;
    },
  });
  if (hasReadOptions) return stop;
  stop();
}

/**
 * Whether a test has stubbed the target's `addEventListener`. A stub may keep just one listener for each type, which
 * has to be the component's own. So this tries an event type that no component uses.
 */
export function isStubbed(target: EventTarget): boolean {
  const stop = listenUnlessStubbed(target, 'react-onoutside', () => {}, false);
  stop?.();
  return !stop;
}

export function startTimer(action: () => void, delay?: number): Cleanup {
  const timer = setTimeout(action, delay);
  return () => clearTimeout(timer);
}

/** Runs the cleanups and empties the list: a browser keeps a removed listener, and all that it reaches, for a while. */
export function cleanUp(cleanups: Cleanup[]): void {
  for (const cleanup of cleanups.splice(0)) cleanup();
}
