import { forEachDespiteErrors } from '../dom/attempt';
import { isDispatching } from '../dom/events';
import { afterLastListener } from '../dom/lastListener';
import { cleanUp, startTimer, type Cleanup } from '../dom/listen';
import { windowOf } from '../dom/nodes';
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
    return () => {
      const wasWaiting = waiting.delete(done);
      if (wasWaiting && !waiting.size) cancel();
    };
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

/** The events that have temporary listeners along their paths. The key is the function that removes those. */
const eventsWithListeners = new Map<Cleanup, Snapshot>();

function followToEnd(snapshot: Snapshot, done: () => void): Cleanup {
  const { event, path } = snapshot;
  // An event that `stopImmediatePropagation` cut short never reached these listeners. Remove them, or they would slow
  // every later event.
  for (const [stop, earlier] of eventsWithListeners) {
    const wasDispatchedAgain = earlier.event === event && earlier !== snapshot;
    const isOver = earlier.event !== event && !isDispatching(earlier.event);
    if (wasDispatchedAgain || isOver) stop();
  }
  const view = windowOf(path[path.length - 1] || document);
  const stopListening = afterLastListener(event, view ? [...path, view] : path, done);
  function stop(): void {
    const wasListening = eventsWithListeners.delete(stop);
    if (wasListening) stopListening();
  }
  eventsWithListeners.set(stop, snapshot);
  return stop;
}

/** By path and not by event, as a closed shadow root gives an event a second, longer path. */
const lastListenerWaits = new WeakMap<Node[], Wait>();

function untilLastListener(snapshot: Snapshot): Wait {
  const wait = lastListenerWaits.get(snapshot.path) || shared((done) => followToEnd(snapshot, done));
  lastListenerWaits.set(snapshot.path, wait);
  return wait;
}

/** Waits for all other listeners of an event. The timer is for one that `stopImmediatePropagation` cuts short. */
export function untilOtherListenersHaveRun(snapshot: Snapshot): Wait {
  return either(untilLastListener(snapshot), startTimer);
}

/** In a test no microtask comes between a dispatch and its assertions, so the event's last listener counts too. */
export function untilHandlersReturn(snapshot: Snapshot): Wait {
  return either(untilLastListener(snapshot), untilMicrotask);
}

/**
 * The latest render of `useOnBlur` or `withOnBlur`, until React has committed it. React discards some renders, so a
 * microtask clears it too.
 */
let uncommittedRender: object | undefined;

export function noteRender(render: object): void {
  if (!uncommittedRender) {
    untilMicrotask(() => {
      uncommittedRender = undefined;
    });
  }
  uncommittedRender = render;
}

export function noteCommit(render: object): void {
  if (uncommittedRender === render) uncommittedRender = undefined;
}

/**
 * Waits for the script that is moving focus to return, as it may yet move focus back.
 * Before any real user input, a `focus()` call outside any event handler is taken to be a test's, which expects its
 * result with no wait.
 */
export function untilScriptReturns(onlyTopmost: boolean): Wait | undefined {
  const handled = dispatchingIn(pageTimeline);
  if (handled) return untilHandlersReturn(handled);
  // A test's `act` renders after the event. In that render, a new component's `autoFocus` runs before the component
  // starts to listen. So `onlyTopmost` has to wait for the commit to know which one is on top.
  if (pageTimeline.lastUserGesture || (onlyTopmost && uncommittedRender)) return untilMicrotask;
}
