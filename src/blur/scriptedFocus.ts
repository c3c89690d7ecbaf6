import { addIfNew } from '../dom/lists';
import { matches } from '../dom/nodes';
import type { Snapshot } from '../gestures/snapshot';
import { latestOf, pageTimeline } from '../gestures/timeline';
import { climbAround } from '../react-tree/ancestors';
import { hasAlreadyFired, reasonByGesture, type EnabledWatcher } from '../watch/decide';
import { Reason } from '../gestures/reasons';
import { ancestryOfEvent, whereInside } from '../watch/target';
import { hasLostFocusedChild, type FocusMemory } from './focusMemory';

// Dialogs, grids and selects move focus by script, though the user has not left the component. Two rules ignore such
// moves. Both need trusted input, so neither applies in a test that has only scripted events.

// The first rule: the move counts as part of the user's last gesture, however much later it comes.

/**
 * Whether the last gesture enabled the watcher, and focus has not been inside yet. Any element that takes focus then is
 * assumed to be the control that opened the component.
 */
export function isFocusRestoredByOpener(
  { hasBeenInside, wasEnabledByUser }: FocusMemory,
  { enabledAt }: EnabledWatcher,
): boolean {
  const { lastUserGesture } = pageTimeline;
  if (hasBeenInside) return false;
  // A gesture with serial 0 was already under way when the watcher was enabled.
  return wasEnabledByUser
    ? !lastUserGesture || lastUserGesture.serial < enabledAt
    : lastUserGesture?.serial === 0;
}

export function hasFiredForLastGesture(
  memory: FocusMemory,
  watcher: EnabledWatcher,
  focusin: Snapshot,
): boolean {
  const { lastUserGesture } = pageTimeline;
  // A click outside has fired the handler, and a page handler for the same click focuses a field. Returning false lets
  // that field be recorded as checked, so typing there won't fire again. `reasonToSkip` still skips this move.
  if (focusin.standsAlone && hasAlreadyFired(watcher, focusin)) return false;
  // If focus has come inside since then, leaving counts again.
  return !!lastUserGesture?.firedFor.has(watcher) && memory.cameInsideAfter !== lastUserGesture;
}

// The second rule: a move to an ancestor, such as a grid's cell, is ignored if something inside caused it.

/** The watcher didn't see the press that enabled it, so other signs have to tell whether that was inside. */
function wasEnablingPressInside(
  { wasEnabledByUser }: FocusMemory,
  { rules, nodes }: EnabledWatcher,
): boolean {
  const { lastUserGesture, press } = pageTimeline;
  const latest = latestOf(pageTimeline);
  if (!latest) return wasEnabledByUser && nodes.some((node) => matches(node, ':hover, :active'));
  if (lastUserGesture !== press || latest.gesture !== press) return false;
  // A target that has gone was swapped for what the component shows now, as a label is for its editor.
  const [target] = latest.path;
  return !target?.isConnected || !!whereInside(ancestryOfEvent(latest), rules.boundary, nodes);
}

function wasLastGestureAPressInside(memory: FocusMemory, watcher: EnabledWatcher): boolean {
  const { lastUserGesture } = pageTimeline;
  const wasChecked = lastUserGesture && lastUserGesture.serial > watcher.enabledAt;
  return wasChecked
    ? reasonByGesture(watcher, lastUserGesture) === Reason.BeganInside
    : wasEnablingPressInside(memory, watcher);
}

function isAncestorOf({ nodes, rules }: EnabledWatcher, element: Node): boolean {
  const ancestors = new Set<object>();
  climbAround(nodes, rules.boundary.instance, (ancestor) => addIfNew(ancestors, ancestor));
  return ancestors.has(element);
}

export function isFocusHandedToAncestor(memory: FocusMemory, watcher: EnabledWatcher, target: Node): boolean {
  const isCausedFromInside =
    hasLostFocusedChild(memory, watcher) || wasLastGestureAPressInside(memory, watcher);
  return isCausedFromInside && isAncestorOf(watcher, target);
}
