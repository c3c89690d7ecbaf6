import { cleanUp, listenOutermost, startTimer, type Cleanup } from '../dom/listen';
import type { Snapshot } from '../gestures/snapshot';
import { isInFlight, latestOf, page } from '../gestures/timeline';

/** Begins a wait that ends by calling `done`, and gives the way to cancel it. */
export type Wait = (done: () => void) => Cleanup;

/** Added only now, this listener comes after all the page's own. A stopped event never reaches it. */
function listenLast({ event, type, path: [target] }: Snapshot, done: () => void): Cleanup | undefined {
  const root = (target && target.ownerDocument) || document;
  return listenOutermost(root, type, (heard) => heard === event && done(), 'bubble');
}

/** Waits for all other listeners of an event. */
export function untilHeardByAll(snapshot: Snapshot): Wait {
  return (done) => {
    const cleanups = [listenLast(snapshot, done), startTimer(done)];
    return () => cleanUp(cleanups);
  };
}

/**
 * Waits for the script that is moving focus to return, as it may yet move it back. In a test no microtask
 * comes between a dispatch and its assertions, so the end of the event that ran the script counts too.
 * Gives nothing where neither a handler nor a person is at work: a test has called `focus()` itself.
 */
export function untilScriptReturns(): Wait | undefined {
  const latest = latestOf(page);
  if (!isInFlight(latest) && !page.lastReal.step) return;
  return (done) => {
    Promise.resolve().then(done);
    const cleanups = [isInFlight(latest) ? listenLast(latest, done) : undefined];
    return () => cleanUp(cleanups);
  };
}
