import { matches } from '../dom/nodes';
import type { Snapshot } from '../gestures/snapshot';
import { latestOf, pageTimeline } from '../gestures/timeline';
import { climbAround } from '../react-tree/ancestors';
import { hasHadItsCall, reasonByGesture, type Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { trailOfEvent, whereInside } from '../watch/verdict';
import { hasLostFocusedChild, type FocusMemory } from './focusMemory';

// Widgets move focus all the time, though the person has not left. Two rules cover focus that a script moves outside.
// Both need a person's gesture, so a test that has only scripted events meets neither.

// The first rule: the move counts with the person's last gesture, however much later it comes.

/** Whether the last gesture started the listening, and focus has not been inside. Any target then passes for its opener. */
export function isTakenBack(
  { hasBeenInside, wasStartedByPerson }: FocusMemory,
  { since }: Listening,
): boolean {
  const { lastReal } = pageTimeline;
  if (hasBeenInside) return false;
  // A gesture of serial 0 had begun when the listening did.
  return wasStartedByPerson ? !lastReal || lastReal.serial < since : lastReal?.serial === 0;
}

export function hasLastGestureHadItsCall(
  memory: FocusMemory,
  watcher: Listening,
  focusin: Snapshot,
): boolean {
  const { lastReal } = pageTimeline;
  // A press outside has called, and a handler of that same press focuses a field. With no reason from here, the field
  // becomes the last judged element, so typing there won't call again. `reasonToSkip` still holds this move back.
  if (focusin.standsAlone && hasHadItsCall(watcher, focusin)) return false;
  // Focus that has come inside since then starts afresh.
  return !!lastReal?.called.has(watcher) && memory.cameInsideAfter !== lastReal;
}

// The second rule: focus that falls is not focus that leaves.

/** A press from before the listening got no verdict, so other signs have to tell. */
function wasOpeningPressInside({ wasStartedByPerson }: FocusMemory, { rules, nodes }: Listening): boolean {
  const { lastReal, press } = pageTimeline;
  const latest = latestOf(pageTimeline);
  if (!latest) return wasStartedByPerson && nodes.some((node) => matches(node, ':hover, :active'));
  if (lastReal !== press || latest.gesture !== press) return false;
  // A target that has gone was swapped for what the component shows now, as a label is for its editor.
  const [target] = latest.path;
  return !target?.isConnected || !!whereInside(trailOfEvent(latest), rules.boundary, nodes);
}

function wasLastGestureAPressInside(memory: FocusMemory, watcher: Listening): boolean {
  const { lastReal } = pageTimeline;
  const wasJudged = lastReal && lastReal.serial > watcher.since;
  return wasJudged
    ? reasonByGesture(watcher, lastReal) === Reason.BeganInside
    : wasOpeningPressInside(memory, watcher);
}

function isAncestorOf({ nodes, rules }: Listening, element: Node): boolean {
  const ancestors = new Set<object>();
  climbAround(nodes, rules.boundary.instance, (one) => !ancestors.has(one) && !!ancestors.add(one));
  return ancestors.has(element);
}

export function fallsToAncestor(memory: FocusMemory, watcher: Listening, target: Node): boolean {
  const isFalling = hasLostFocusedChild(memory, watcher) || wasLastGestureAPressInside(memory, watcher);
  return isFalling && isAncestorOf(watcher, target);
}
