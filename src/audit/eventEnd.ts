import { attempt } from '../dom/attempt';
import { afterLastListener, type ListenAt } from '../dom/lastListener';
import type { Cleanup } from '../dom/listen';
import { listenUnseen } from './unseenListeners';

/** How far an event came on its way back up. */
export interface Ending {
  hasReachedDocument: boolean;
  hasPassedDocument: boolean;
}

/** An event whose end has not been seen yet. */
interface OpenEvent extends Ending {
  callback(ending: Ending): void;
  cleanups: Cleanup[];
}

const openEvents = new Map<Event, OpenEvent>();

function finish(event: Event): void {
  const open = openEvents.get(event);
  if (!open) return;
  openEvents.delete(event);
  for (const cleanup of open.cleanups) cleanup();
  attempt(() => open.callback(open));
}

/** After `stopImmediatePropagation` no listener runs, so the end of such an event is noticed late. */
export function finishPastEvents(): void {
  for (const event of openEvents.keys()) if (!event.eventPhase) finish(event);
}

function finishLater(event: Event): void {
  finishPastEvents();
  const open = openEvents.get(event);
  if (!open) return;
  // Microtasks run between the listeners of a real event. A scripted one is over by now, and needs no timer.
  const timer = setTimeout(finishPastEvents);
  open.cleanups.push(() => clearTimeout(timer));
}

/** Finds the event's end as the engine does, but with listeners that no mock sees, and that note how far it comes. */
function followToEnd(event: Event, open: OpenEvent): void {
  const path = event.composedPath();
  const top = path[path.length - 1];
  const listenAt: ListenAt = (target, type, listener, capture) =>
    listenUnseen(target, type, capture ? 'capture' : 'bubble', (received) => {
      if (received === event && !capture && (target === document || target === top)) {
        open.hasReachedDocument = true;
        open.hasPassedDocument = target !== document || !event.cancelBubble;
      }
      listener(received);
    });
  open.cleanups.push(
    afterLastListener(event, path, () => finish(event), listenAt),
    // The event is past the top, so meeting it there means that it has been dispatched again.
    listenUnseen(top, event.type, 'capture', (received) => {
      if (received === event) finish(event);
    }),
  );
}

/** Calls back once the event, which is being dispatched, has had its last listener. */
export function whenOver(event: Event, callback: (ending: Ending) => void): void {
  const open = { hasReachedDocument: false, hasPassedDocument: false, callback, cleanups: [] };
  openEvents.set(event, open);
  Promise.resolve().then(() => finishLater(event));
  followToEnd(event, open);
}
