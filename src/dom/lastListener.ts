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

/** If a test has stubbed the window's `addEventListener`, this listens on its document instead. */
const listenToNodeOrWindow: ListenAt = (target, type, listener, capture) => {
  if (isNode(target)) return listenToNode(target, type, listener, capture);
  const stop = isStubbed(target) ? undefined : listenUnlessStubbed(target, type, listener, capture);
  return stop || listenToNode((target as Window).document, type, listener, capture);
};

/**
 * Calls `done` after the page's last listener for an event that is being dispatched. `targets` is the event's path.
 * It misses `stopImmediatePropagation`, and `stopPropagation` at the current target, where a new listener doesn't run.
 */
export function afterLastListener(
  event: Event,
  targets: EventTarget[],
  done: () => void,
  listenAt = listenToNodeOrWindow,
): Cleanup {
  const { type, bubbles } = event;
  const outermost = targets[targets.length - 1];
  const last = bubbles ? outermost : targets[0];
  const end: Listener = (received) => {
    if (received === event) done();
  };
  const endIfStopped: Listener = (received) => {
    if (event.cancelBubble) end(received);
  };
  const cleanups: Cleanup[] = [];
  for (const target of targets) {
    if (target !== outermost) cleanups.push(listenAt(target, type, endIfStopped, true));
    cleanups.push(listenAt(target, type, target === last ? end : endIfStopped, false));
  }
  return () => cleanUp(cleanups);
}
