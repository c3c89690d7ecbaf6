import { isDispatching } from '../dom/events';
import { isComposing } from '../dom/keys';
import { hasOpenPicker, isOpenOverlay } from '../dom/overlays';
import type { Gesture, Snapshot } from '../gestures/snapshot';
import { elementsWithPortals } from '../react-tree/descendants';
import { elementsInside } from '../watch/boundary';
import type { EnabledWatcher } from '../watch/decide';
import { Reason } from '../gestures/reasons';
import { currentLayers, topOf } from './layers';
import type { Switches } from './switches';

const tops = new WeakMap<Gesture, object | undefined>();

/**
 * The top layer for this key press. The first result is kept, or closing that layer would pass the same Escape to the
 * next.
 */
export function topForEscape(keystroke: Gesture): object | undefined {
  if (!tops.has(keystroke))
    tops.set(keystroke, topOf(currentLayers().filter(({ watcher }) => watcher.switches.listenEsc)));
  return tops.get(keystroke);
}

/**
 * Whether a native popover, dialog or picker within the component is open, so that Escape should close that instead.
 * One that contains the whole component doesn't count.
 */
function hasOverlayWithin({ rules, nodes }: EnabledWatcher): boolean {
  const inside = elementsInside(rules.boundary, nodes);
  function holdsAll(overlay: Element): boolean {
    const held = new Set(elementsWithPortals([overlay]));
    return inside.every((element) => held.has(element));
  }
  return inside.some((element) => hasOpenPicker(element) || (isOpenOverlay(element) && !holdsAll(element)));
}

/** This runs after Escape's last listener. If the dispatch is already over, `stopImmediatePropagation` cut it short. */
function isHandled(event: Event): boolean {
  return event.defaultPrevented || event.cancelBubble || !isDispatching(event);
}

/** Why Escape doesn't fire the handler, or nothing if it does. */
export function reasonByEscape(
  watcher: EnabledWatcher,
  snapshot: Snapshot,
  { listenEsc, onlyTopmost }: Switches,
): Reason | undefined {
  if (isComposing(snapshot.event)) return Reason.EscapeEndsComposition;
  if (listenEsc === true) return;
  // `onlyTopmost` makes its own check, which also counts the layers that ignore Escape.
  if (!onlyTopmost && topForEscape(snapshot.gesture) !== watcher) return Reason.NotTopLayer;
  if (listenEsc === 'topmost') return;
  if (hasOverlayWithin(watcher)) return Reason.EscapeForOverlay;
  if (isHandled(snapshot.event)) return Reason.EscapeHandled;
}
