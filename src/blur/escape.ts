import { isDispatching } from '../dom/events';
import { isComposing } from '../dom/keys';
import { hasOpenPicker, isOpenOverlay } from '../dom/overlays';
import type { Gesture, Snapshot } from '../gestures/snapshot';
import { elementsWithPortals } from '../react-tree/descendants';
import { elementsInside } from '../watch/boundary';
import type { Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { currentLayers, topOf } from './layers';
import type { Switches } from './switches';

const tops = new WeakMap<Gesture, object | undefined>();

/** The first answer holds for the whole keystroke, or closing the top layer would hand the same Escape to the next. */
export function topForEscape(keystroke: Gesture): object | undefined {
  if (!tops.has(keystroke))
    tops.set(keystroke, topOf(currentLayers().filter(({ watcher }) => watcher.switches.listenEsc)));
  return tops.get(keystroke);
}

/** Whether something native is open to take Escape. An overlay that holds all of the component is not within it. */
function hasOverlayWithin({ rules, nodes }: Listening): boolean {
  const inside = elementsInside(rules.boundary, nodes);
  function holdsAll(overlay: Element): boolean {
    const held = new Set(elementsWithPortals([overlay]));
    return inside.every((element) => held.has(element));
  }
  return inside.some((element) => hasOpenPicker(element) || (isOpenOverlay(element) && !holdsAll(element)));
}

/** Escape is judged at the last listener that it reaches, so one that is already over was stopped short of that. */
function isHandled(event: Event): boolean {
  return event.defaultPrevented || event.cancelBubble || !isDispatching(event);
}

/** The reasons for Escape, in order. */
export function reasonByEscape(
  watcher: Listening,
  snapshot: Snapshot,
  { listenEsc, onlyTopmost }: Switches,
): Reason | undefined {
  if (isComposing(snapshot.event)) return Reason.EscapeEndsComposition;
  if (listenEsc === true) return;
  // `onlyTopmost` has its own say, which counts the layers that don't hear Escape too.
  if (!onlyTopmost && topForEscape(snapshot.gesture) !== watcher) return Reason.NotTopLayer;
  if (listenEsc === 'topmost') return;
  if (hasOverlayWithin(watcher)) return Reason.EscapeForOverlay;
  if (isHandled(snapshot.event)) return Reason.EscapeHandled;
}
