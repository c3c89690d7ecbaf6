import {
  cleanUp,
  isPassiveType,
  isStubbed,
  listenUnlessStubbed,
  type Cleanup,
  type Listener,
} from './listen';
import { isNode } from './nodes';

export type ListenAt = (target: EventTarget, type: string, listener: Listener, capture: boolean) => Cleanup;

/** Tests mock the document's own `addEventListener`, and a form's field may have that name. The prototype's is the DOM's. */
function listenToNode(node: Node, type: string, listener: Listener, capture: boolean): Cleanup {
  const { addEventListener, removeEventListener }: EventTarget = Object.getPrototypeOf(node);
  // A browser takes much longer over an object than over a boolean.
  const options = isPassiveType(type) ? { capture, passive: true } : capture;
  addEventListener.call(node, type, listener, options);
  return () => removeEventListener.call(node, type, listener, capture);
}

/** Its document stands in for a window that a test has stubbed. */
const listenToNodeOrWindow: ListenAt = (target, type, listener, capture) => {
  if (isNode(target)) return listenToNode(target, type, listener, capture);
  const stop = !isStubbed(target) && listenUnlessStubbed(target, type, listener, capture);
  return stop || listenToNode((target as Window).document, type, listener, capture);
};

/**
 * Calls `done` once an event that is being dispatched has run the page's last listener: at the last of its stops, or
 * where it is stopped. It misses a stop at the current target, where a new listener doesn't run, and an immediate one.
 */
export function afterLastListener(
  event: Event,
  stops: EventTarget[],
  done: () => void,
  listenAt = listenToNodeOrWindow,
): Cleanup {
  const { type, bubbles } = event;
  const outermost = stops[stops.length - 1];
  const last = bubbles ? outermost : stops[0];
  const end: Listener = (heard) => heard === event && done();
  const endIfStopped: Listener = (heard) => event.cancelBubble && end(heard);
  const cleanups: Cleanup[] = [];
  for (const stop of stops) {
    if (stop !== outermost) cleanups.push(listenAt(stop, type, endIfStopped, true));
    cleanups.push(listenAt(stop, type, stop === last ? end : endIfStopped, false));
  }
  return () => cleanUp(cleanups);
}
