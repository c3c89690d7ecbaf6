import { isKeyDown, type Snapshot } from '../gestures/snapshot';
import { reasonByPress, type Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { reasonByEscape } from './escape';
import { reasonByFocus, reasonByFrameFocus } from './focus';
import { forgetLastJudged, rememberFocus, rememberPress, type FocusMemory } from './focusMemory';
import { currentLayers, topOf } from './layers';
import { wasCovered } from './onlyTopmost';
import type { Switches } from './switches';

/** A watcher of `withOnBlur` or `useOnBlur` that is listening. */
export interface BlurListening extends Listening {
  switches: Switches;
  pressTypes: readonly string[];
  /** None while `listenTab` is off. */
  memory: FocusMemory | undefined;
}

export function isEscape({ switches }: BlurListening, snapshot: Snapshot): boolean {
  return !!switches.listenEsc && isKeyDown(snapshot, 'escape');
}

export function isPress({ pressTypes }: BlurListening, { type, windowBlur }: Snapshot): boolean {
  return !!windowBlur || pressTypes.includes(type);
}

function judgeByKind(watcher: BlurListening, snapshot: Snapshot): Reason | undefined {
  const { memory, switches } = watcher;
  if (isEscape(watcher, snapshot) || isPress(watcher, snapshot)) {
    if (memory) rememberPress(memory, watcher, snapshot);
    if (isEscape(watcher, snapshot)) return reasonByEscape(watcher, snapshot, switches);
    return reasonByPress(watcher, snapshot) ?? reasonByFrameFocus(snapshot, switches);
  }
  if (!memory) return Reason.KeysNotHeard;
  // Events inside go through the focus rules too, for the memory's sake.
  const reason = reasonByFocus(watcher, snapshot, memory, switches);
  rememberFocus(memory, watcher, snapshot, reason, switches.listenClick);
  return snapshot.verdicts.get(watcher) || reason;
}

/** Takes an event through the list of reasons for its kind, and keeps the memory of focus up to date. */
export function judge(watcher: BlurListening, snapshot: Snapshot): Reason | undefined {
  const reason = judgeByKind(watcher, snapshot);
  if (!watcher.switches.onlyTopmost) return reason;
  // It has to be the top layer from the start of the gesture until now.
  const isCovered = wasCovered(watcher, snapshot) || (!reason && topOf(currentLayers()) !== watcher);
  if (!isCovered) return reason;
  // The element has not been reported, so a key typed there later is a blur.
  if (watcher.memory) forgetLastJudged(watcher.memory);
  return reason ?? Reason.NotTopLayer;
}
