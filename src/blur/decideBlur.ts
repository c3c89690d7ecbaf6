import { isKeyDown, type Snapshot } from '../gestures/snapshot';
import { reasonByPress, type EnabledWatcher } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { reasonByEscape } from './escape';
import { reasonByFocus, reasonByFrameFocus } from './focus';
import { forgetLastChecked, rememberFocus, rememberPress, type FocusMemory } from './focusMemory';
import { currentLayers, topOf } from './layers';
import { wasCovered } from './onlyTopmost';
import type { Switches } from './switches';

/** An enabled watcher of `withOnBlur` or `useOnBlur`. */
export interface EnabledBlurWatcher extends EnabledWatcher {
  switches: Switches;
  pressTypes: readonly string[];
  /** None while `listenTab` is off. */
  memory: FocusMemory | undefined;
}

export function isEscape({ switches }: EnabledBlurWatcher, snapshot: Snapshot): boolean {
  return !!switches.listenEsc && isKeyDown(snapshot, 'escape');
}

export function isPress({ pressTypes }: EnabledBlurWatcher, { type, windowBlur }: Snapshot): boolean {
  return !!windowBlur || pressTypes.includes(type);
}

function reasonByKind(watcher: EnabledBlurWatcher, snapshot: Snapshot): Reason | undefined {
  const { memory, switches } = watcher;
  if (isEscape(watcher, snapshot) || isPress(watcher, snapshot)) {
    if (memory) rememberPress(memory, watcher, snapshot);
    if (isEscape(watcher, snapshot)) return reasonByEscape(watcher, snapshot, switches);
    return reasonByPress(watcher, snapshot) || reasonByFrameFocus(snapshot, switches);
  }
  if (!memory) return Reason.ListenTabOff;
  // Events inside go through `reasonByFocus` too, so that the memory stays up to date.
  const reason = reasonByFocus(watcher, snapshot, memory, switches);
  rememberFocus(memory, watcher, snapshot, reason, switches.listenClick);
  return snapshot.targetReasons.get(watcher) || reason;
}

/**
 * Why a press, key or focus event doesn't fire the handler of a blur API. It also updates the watcher's memory of
 * focus.
 */
export function reasonByBlurRules(watcher: EnabledBlurWatcher, snapshot: Snapshot): Reason | undefined {
  const reason = reasonByKind(watcher, snapshot);
  if (!watcher.switches.onlyTopmost) return reason;
  // It has to be the top layer from the start of the gesture until now.
  const isCovered = wasCovered(watcher, snapshot) || (!reason && topOf(currentLayers()) !== watcher);
  if (!isCovered) return reason;
  // The handler hasn't fired for this element, so a key typed there later is a blur.
  if (watcher.memory) forgetLastChecked(watcher.memory);
  return reason || Reason.NotTopLayer;
}
