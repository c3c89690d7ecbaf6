import {
  cleanUp,
  isPassiveType,
  isStubbed,
  listenUnlessStubbed,
  type Cleanup,
  type Listener,
} from './listen';
import { windowOf } from './nodes';

/** Tests mock the document's own `addEventListener`, and a form's field may have that name. The prototype's is the DOM's. */
function listenToNode(node: Node, type: string, listener: Listener, capture: boolean): Cleanup {
  const { addEventListener, removeEventListener }: EventTarget = Object.getPrototypeOf(node);
  const options = { capture, passive: isPassiveType(type) };
  addEventListener.call(node, type, listener, options);
  return () => removeEventListener.call(node, type, listener, options);
}

/**
 * Calls `done` once an event that is being dispatched has run the page's last listener: at the end of its path, or
 * where it is stopped. A listener that is added to the event's current target doesn't run, so it misses a stop there.
 */
export function afterLastListener(event: Event, path: Node[], done: () => void): Cleanup {
  const { type, bubbles } = event;
  const outermost = path[path.length - 1] ?? document;
  const view = windowOf(outermost);

  const onAnyStep: Listener = (heard) => heard === event && event.cancelBubble && done();
  const onLastStep: Listener = (heard) => heard === event && done();
  const cleanups: Cleanup[] = [];
  for (const node of path) {
    cleanups.push(listenToNode(node, type, onAnyStep, true), listenToNode(node, type, onAnyStep, false));
  }
  const endsAtWindow = bubbles && view && !isStubbed(view);
  const lastNode = bubbles ? outermost : (path[0] ?? outermost);
  cleanups.push(
    (endsAtWindow && listenUnlessStubbed(view, type, onLastStep, false)) ||
      listenToNode(lastNode, type, onLastStep, false),
  );
  return () => cleanUp(cleanups);
}
