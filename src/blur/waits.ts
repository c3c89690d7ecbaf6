import { forEachDespiteErrors } from '../dom/attempt';
import { afterLastListener } from '../dom/lastListener';
import { cleanUp, startTimer, type Cleanup } from '../dom/listen';
import type { Snapshot } from '../gestures/snapshot';
import { dispatchingIn, pageTimeline } from '../gestures/timeline';
import type { Wait } from '../watch/watcher';

/** Lets any number of watchers join one wait. It begins with the first of them, and is cancelled with the last. */
function shared(start: Wait): Wait {
  const waiting = new Set<() => void>();
  let cancel: Cleanup;
  // A copy, as a handler may move focus and so wait anew. Two that did so in turn would never let the loop end.
  const end = (): void => forEachDespiteErrors([...waiting], (done) => done());
  return (done) => {
    if (!waiting.size) cancel = start(end);
    waiting.add(done);
    return () => waiting.delete(done) && !waiting.size && cancel();
  };
}

/** Ends with whichever wait ends first. */
function either(...waits: Wait[]): Wait {
  return (done) => {
    const cleanups = waits.map((start) => start(done));
    return () => cleanUp(cleanups);
  };
}

/** It can't be cancelled, but a watcher ignores the end of a wait that it has given up. */
const untilMicrotask: Wait = (done) => {
  Promise.resolve().then(done);
  return () => {};
};

/** By path and not by event, as a closed shadow root gives an event a second, longer path. */
const lastListenerWaits = new WeakMap<Node[], Wait>();

function untilLastListener({ event, path }: Snapshot): Wait {
  const wait = lastListenerWaits.get(path) ?? shared((done) => afterLastListener(event, path, done));
  lastListenerWaits.set(path, wait);
  return wait;
}

/** Waits for all other listeners of an event. The timer is for one that `stopImmediatePropagation` cuts short. */
export function untilHeardByAll(snapshot: Snapshot): Wait {
  return either(untilLastListener(snapshot), startTimer);
}

/** In a test no microtask comes between a dispatch and its assertions, so the event's last listener counts too. */
export function untilHandlersReturn(snapshot: Snapshot): Wait {
  return either(untilLastListener(snapshot), untilMicrotask);
}

/**
 * Waits for the script that is moving focus to return, as it may yet move it back.
 * Gives nothing where neither a handler nor a person is at work: a test has called `focus()` itself.
 */
export function untilScriptReturns(): Wait | undefined {
  const handled = dispatchingIn(pageTimeline);
  if (handled) return untilHandlersReturn(handled);
  return pageTimeline.lastReal && untilMicrotask;
}
