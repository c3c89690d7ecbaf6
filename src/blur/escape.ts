import { isComposing } from '../dom/keys';
import { pathOf } from '../dom/nodes';
import { openOverlays } from '../dom/overlays';
import type { Snapshot } from '../gestures/snapshot';
import { trailOf } from '../gestures/trail';
import type { Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { whereInside } from '../watch/verdict';
import { topLayer } from './layers';

export type EscapeMode = boolean | 'topmost' | 'unhandled';

function hasOpenOverlay({ rules, roots, nodes }: Listening, { path }: Snapshot): boolean {
  return openOverlays(roots, path).some((overlay) =>
    whereInside(trailOf(pathOf(overlay)), rules.boundary, nodes),
  );
}

/** Escape is judged as it reaches the window, so one that is already over was stopped on the way. */
function isHandled({ defaultPrevented, cancelBubble, eventPhase }: Event): boolean {
  return defaultPrevented || cancelBubble || eventPhase === 0;
}

/** Why Escape does not close this layer, if it doesn't. */
export function reasonByEscape(watcher: Listening, snapshot: Snapshot, mode: EscapeMode): Reason | undefined {
  if (isComposing(snapshot.event)) return Reason.EscapeEndsComposition;
  if (mode === true) return;
  if (topLayer(snapshot.gesture) !== watcher) return Reason.NotTopLayer;
  if (mode === 'topmost') return;
  if (hasOpenOverlay(watcher, snapshot)) return Reason.EscapeForOverlay;
  if (isHandled(snapshot.event)) return Reason.EscapeHandled;
}
