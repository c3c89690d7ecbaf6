import { isNode, pathOf } from '../dom/nodes';
import type { Snapshot } from '../gestures/snapshot';
import { trailOf } from '../gestures/trail';
import { elementsInside } from './boundary';
import type { Listening } from './decide';
import { Reason } from './reasons';
import { whereInside } from './verdict';

// Use these only where `process.env.NODE_ENV !== 'production'`, so that bundlers drop them.

export const REASON_TEXTS: Record<Reason, string> = {
  [Reason.OpeningGesture]: 'part of the gesture that started the listening',
  [Reason.NothingShown]: 'it renders nothing, or names no node',
  [Reason.AlreadyCalled]: 'it has had its call for this gesture',
  [Reason.TapAwaitsClick]: 'a tap waits for its click',

  [Reason.Inside]: 'inside',
  [Reason.InsideThroughPortal]: 'inside through a portal',
  [Reason.InsideByBox]: 'inside its box on a locked page',
  [Reason.IgnoreClass]: 'the target has the ignore class',
  [Reason.CheckInOutside]: 'checkInOutside said no',
  [Reason.Scrollbar]: 'on a scrollbar',
  [Reason.UserFunctionThrew]: 'checkInOutside or the function that names its node threw',

  [Reason.BeganInside]: 'the press began inside',
  [Reason.EndedInside]: 'the press ended inside',
  [Reason.FileClick]: 'a script clicked a download link or a file input',
  [Reason.LeftThePage]: 'focus went to another tab or window',
  [Reason.FrameIsHeard]: 'focus went to a frame whose own events are heard',
  [Reason.FrameCannotBePressed]: 'focus went to a frame that nobody could press',
  [Reason.FrameFocusedByPage]: 'Tab or a handler focused the frame',
  [Reason.FramesNotDetected]: 'detectIframes is off',

  [Reason.EscapeEndsComposition]: 'Escape ends an IME composition',
  [Reason.NotTopLayer]: 'it is not the top layer',
  [Reason.EscapeForOverlay]: 'a native popover or dialog within it takes Escape',
  [Reason.EscapeHandled]: 'something stopped or cancelled Escape',

  [Reason.FocusOnlyLeft]: 'focus is judged where it arrives',
  [Reason.FocusCameBack]: 'focus is back where it was, or has moved on',
  [Reason.FocusMovedByTab]: 'Tab is reported at its keyup',
  [Reason.FocusMovedByPress]: 'a press moved focus',
  [Reason.FocusTakenBack]: 'what opened it took focus back',
  [Reason.LastGestureCalled]: 'a script moved focus, and the last gesture has had its call',
  [Reason.FocusFellToAncestor]: 'focus fell to an ancestor',
  [Reason.FocusedChildGone]: 'focus fell from a child that was removed, disabled or hidden',
  [Reason.FocusMovesNotDetected]: 'detectFocusMoves is off',
  [Reason.SameElement]: 'this element has been reported',
  [Reason.NotTabRelease]: 'no Tab that moved focus',
  [Reason.BareModifier]: 'a bare modifier key',
  [Reason.NothingFocused]: 'the key went to no focused element',
  [Reason.KeyWhereFocusFell]: 'the key went to the ancestor that focus fell to',
  [Reason.KeysNotHeard]: 'not Escape, and listenTab is off',
};

/** Whether the instance contains the element, or lies within it. */
function concerns({ rules: { boundary }, nodes }: Listening, element: Node): boolean {
  const trail = trailOf(pathOf(element));
  const wrapper = boundary.instance ? boundary.instance : boundary.namedFor;
  if (whereInside(trail, boundary, nodes) || (wrapper && trail.ancestors.has(wrapper))) return true;
  const ownNodes = [
    boundary.instance && boundary.container(),
    ...nodes,
    ...elementsInside(boundary, nodes),
  ].filter(isNode);
  return trailOf(ownNodes).ancestors.has(element);
}

function isTraced(watcher: Listening): boolean {
  const setting =
    typeof globalThis === 'undefined' ? false : Reflect.get(globalThis, 'REACT_ONOUTSIDE_DEBUG');
  return isNode(setting) ? concerns(watcher, setting) : !!setting;
}

export function trace(watcher: Listening, { type, key, event }: Snapshot, reason?: Reason): void {
  if (!isTraced(watcher)) return;
  const { name, oncePerGesture } = watcher.rules;
  const cause = oncePerGesture && key === 'escape' ? 'Escape' : 'outside';
  const outcome = reason ? `not called, ${REASON_TEXTS[reason]}` : `called, ${cause}`;
  console.debug(`react-onoutside: ${name}, ${type}: ${outcome}`, event);
}
