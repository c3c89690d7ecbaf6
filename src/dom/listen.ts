import { attempt } from './attempt';
import { windowOf } from './nodes';
import type { Root } from './roots';

export type Cleanup = () => void;
export type Listener = (event: Event) => void;

export function listen(
  target: EventTarget,
  type: string,
  listener: Listener,
  options?: boolean | AddEventListenerOptions,
): Cleanup {
  target.addEventListener(type, listener, options);
  // A frame's window refuses once it has gone to another origin. The listener went with its document.
  return () => attempt(() => target.removeEventListener(type, listener, options));
}

/**
 * Listens where a root's events begin and end: on its window, or on the root itself if it has none or a
 * test has stubbed the window's `addEventListener`. Gives nothing if the root's is stubbed as well.
 */
export function listenOutermost(
  root: Root,
  type: string,
  listener: Listener,
  phase: 'capture' | 'bubble',
): Cleanup | undefined {
  let isAdded = false;
  const options = {
    passive: phase === 'capture',
    // A stub never reads its options.
    get capture(): boolean {
      isAdded = true;
      return options.passive;
    },
  };
  for (const target of [windowOf(root) || root, root]) {
    const stop = listen(target, type, listener, options);
    if (isAdded) return stop;
  }
}

export function startTimer(action: () => void, delay?: number): Cleanup {
  const timer = setTimeout(action, delay);
  return () => clearTimeout(timer);
}

/** Runs the cleanups and empties the list: a browser keeps a removed listener, and all that it reaches, for a while. */
export function cleanUp(cleanups: (Cleanup | undefined)[]): void {
  for (const cleanup of cleanups.splice(0)) if (cleanup) cleanup();
}
