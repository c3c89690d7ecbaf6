import { matches } from '../dom/nodes';
import type { Snapshot } from '../gestures/snapshot';
import { latestOf, pageTimeline } from '../gestures/timeline';
import { climbAround } from '../react-tree/ancestors';
import { beganInside, hasHadItsCall, type Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import { trailOfEvent, whereInside } from '../watch/verdict';
import { hasLostFocusedChild, type FocusMemory } from './focusMemory';

// Widgets move focus all the time, though the person has not left. `reasonByLastGesture` and `reasonByFall` are the two
// rules for focus that a script moves outside. Both need a person's gesture, so a test that has only scripted events meets neither.

function hasLastGestureStartedListening({ wasStartedByPerson }: FocusMemory, { since }: Listening): boolean {
  const { lastReal } = pageTimeline;
  // A gesture of serial 0 had begun when the listening did.
  return wasStartedByPerson ? !lastReal || lastReal.serial < since : lastReal?.serial === 0;
}

function hasLastGestureHadItsCall({ cameInsideAfter }: FocusMemory, watcher: Listening): boolean {
  const { lastReal } = pageTimeline;
  // Focus that has come inside since then starts afresh.
  return !!lastReal?.called.has(watcher) && cameInsideAfter !== lastReal;
}

/** The move counts with the person's last gesture, however much later it comes. */
export function reasonByLastGesture(
  memory: FocusMemory,
  watcher: Listening,
  snapshot: Snapshot,
): Reason | undefined {
  if (!memory.hasBeenInside && hasLastGestureStartedListening(memory, watcher)) return Reason.FocusTakenBack;
  // A press outside has called, and a handler of that same press focuses a field. With no reason from here, the field
  // becomes the last judged element, so typing there won't call again. `reasonToSkip` still holds this move back.
  const isByHandlerOfCalledGesture = snapshot.standsAlone && hasHadItsCall(watcher, snapshot);
  if (isByHandlerOfCalledGesture) return;
  if (hasLastGestureHadItsCall(memory, watcher)) return Reason.LastGestureCalled;
}

/** A press from before the listening got no verdict, so other signs have to tell. */
function wasOpeningPressInside({ wasStartedByPerson }: FocusMemory, { rules, nodes }: Listening): boolean {
  const { lastReal, press } = pageTimeline;
  const latest = latestOf(pageTimeline);
  if (!latest) return wasStartedByPerson && nodes.some((node) => matches(node, ':hover, :active'));
  if (lastReal !== press || latest.gesture !== press) return false;
  // A target that has gone was swapped for what the component shows now, as a label is for its editor.
  return !latest.path[0]?.isConnected || !!whereInside(trailOfEvent(latest), rules.boundary, nodes);
}

function wasLastGestureAPressInside(memory: FocusMemory, watcher: Listening): boolean {
  const { lastReal } = pageTimeline;
  const wasJudged = lastReal && lastReal.serial > watcher.since;
  return wasJudged ? beganInside(watcher, lastReal) : wasOpeningPressInside(memory, watcher);
}

function isAncestorOf({ nodes, rules }: Listening, element: Node): boolean {
  const ancestors = new Set<object>();
  climbAround(nodes, rules.boundary.instance, (one) => !ancestors.has(one) && !!ancestors.add(one));
  return ancestors.has(element);
}

/** Focus that falls is not focus that leaves. */
export function reasonByFall(
  memory: FocusMemory,
  watcher: Listening,
  { path }: Snapshot,
): Reason | undefined {
  const hasPersonActed = !!pageTimeline.lastReal || memory.wasStartedByPerson;
  const isChildGone = hasPersonActed && hasLostFocusedChild(memory);
  if (!isChildGone && !wasLastGestureAPressInside(memory, watcher)) return;
  if (isAncestorOf(watcher, path[0])) return Reason.FocusFellToAncestor;
  if (isChildGone) return Reason.FocusedChildGone;
}
