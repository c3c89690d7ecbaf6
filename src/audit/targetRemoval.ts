import { pathOfEvent } from '../dom/events';
import { read } from '../dom/nodes';
import { hasHandlerProp } from '../react-tree/handlerProp';
import type { Cleanup } from '../dom/listen';
import { listenUnseen } from './unseenListeners';

// With `capture`, the handler fires before the page's own handlers. The original ran after them, and ignored the event
// if they had removed its target. But the handler may remove the target too, by closing the component.

/** What happens to an event's target from the moment that the handler fires. */
export interface TargetRemoval {
  /** Whether the page has removed the target, or might have if the handler hadn't done so first. */
  isByPage(): boolean;
  stop: Cleanup;
}

const isRemoved = (node: Node): boolean => !read(node, 'isConnected');

/** Call it in the capture phase, just before the handler fires. */
export function watchTargetRemoval(event: Event): TargetRemoval {
  const path = pathOfEvent(event);
  const nodesWithHandler = path.filter((node) => hasHandlerProp(node, event.type));
  let wasRemovedByHandler = false;
  // The event's next stop. React has rendered the handler's changes by then.
  const stop = listenUnseen(document.documentElement, event.type, 'capture', (received) => {
    if (received === event) wasRemovedByHandler = isRemoved(path[0]);
  });
  return {
    // React doesn't call the handlers of an element that it has unmounted, such as an option's `onMouseDown`.
    isByPage: () => (wasRemovedByHandler ? nodesWithHandler.some(isRemoved) : isRemoved(path[0])),
    stop,
  };
}
