import { isDispatching } from '../dom/events';
import { isComposing } from '../dom/keys';
import { closesOnEscape } from '../dom/overlays';
import type { Snapshot } from '../gestures/snapshot';
import { elementsInside } from '../watch/boundary';
import type { Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { topLayer } from './layers';
import type { EscapeMode } from './switches';

/** Escape is judged at the last listener that it reaches, so one that is already over was stopped short of that. */
function isHandled(event: Event): boolean {
  return event.defaultPrevented || event.cancelBubble || !isDispatching(event);
}

/** The reasons for Escape, in order. */
export function reasonByEscape(watcher: Listening, snapshot: Snapshot, mode: EscapeMode): Reason | undefined {
  if (isComposing(snapshot.event)) return Reason.EscapeEndsComposition;
  if (mode === true) return;
  if (topLayer(snapshot.gesture) !== watcher) return Reason.NotTopLayer;
  if (mode === 'topmost') return;
  if (elementsInside(watcher.rules.boundary, watcher.nodes).some(closesOnEscape))
    return Reason.EscapeForOverlay;
  if (isHandled(snapshot.event)) return Reason.EscapeHandled;
}
