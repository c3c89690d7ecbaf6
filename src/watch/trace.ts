import { attempt } from '../dom/attempt';
import { isElement, isNode, pathOf } from '../dom/nodes';
import type { Snapshot } from '../gestures/snapshot';
import { ancestryOf } from '../gestures/ancestry';
import { escapeFormat } from '../options/warnings';
import { aroundOf, typesFrom } from '../react-tree/around';
import { fiberOfNode } from '../react-tree/fiber';
import { namesAmong, tagOf } from '../react-tree/names';
import { elementsInside } from './boundary';
import type { EnabledWatcher } from './decide';
import { Reason } from '../gestures/reasons';
import { whereInside } from './target';

// Use these only where `process.env.NODE_ENV !== 'production'`, so that bundlers drop them.

export const REASON_TEXTS: Record<Reason, string> = {
  [Reason.EnablingGesture]: 'part of the click or key press that enabled it',
  [Reason.NothingShown]: 'it renders nothing, or has no node',
  [Reason.AlreadyFired]: 'the handler already fired for this click or key press',
  [Reason.TapAwaitsClick]: 'waiting for the click event of this tap',

  [Reason.Inside]: 'inside',
  [Reason.InsideThroughPortal]: 'inside through a portal',
  [Reason.InsideOnLockedPage]: 'the pointer is over it, while a select or modal blocks the page',
  [Reason.IgnoreClass]: 'the target has the ignore class',
  [Reason.CheckInOutside]: 'your checkInOutside function returned false',
  [Reason.Scrollbar]: 'on a scrollbar',
  [Reason.UserFunctionThrew]: 'your checkInOutside, setClickOutsideRef or getRootNode function threw',

  [Reason.BeganInside]: 'the click or touch began inside',
  [Reason.EndedInside]: 'the click or touch ended inside',
  [Reason.TargetRemoved]: "the target was removed from the page, and boundary is 'legacy'",
  [Reason.FileClick]: 'a script clicked a download link or a file input',
  [Reason.LeftThePage]: 'focus went to another tab or window',
  [Reason.FrameHasOwnListeners]: 'focus went to an iframe where it has its own listeners',
  [Reason.FrameCannotBePressed]: 'focus went to an iframe that is hidden, has no size or is off screen',
  [Reason.FrameFocusedByPage]: 'Tab or a script focused the iframe, not a click',
  [Reason.FramesNotDetected]: 'detectIframes is off',

  [Reason.EscapeEndsComposition]: 'Escape ends an IME composition',
  [Reason.NotTopLayer]: 'it is not the top layer',
  [Reason.EscapeForOverlay]: 'Escape is for a native popover, dialog or picker inside it',
  [Reason.EscapeHandled]: 'another listener stopped Escape or prevented its default',

  [Reason.AwaitsNextFocus]: 'waiting to see which element gets focus',
  [Reason.FocusCameBack]: 'focus has returned to where it was, or has moved again',
  [Reason.FocusMovedByTab]: 'Tab moved focus, so it waits for the keyup event',
  [Reason.FocusMovedByPress]: 'this focus move is part of a click or tap',
  [Reason.FocusRestoredByOpener]: 'a script moved focus just after it opened, before focus had been inside',
  [Reason.FiredForLastGesture]:
    'a script moved focus, and the handler already fired for the last click or key press',
  [Reason.FocusHandedToAncestor]: 'a script moved focus to an ancestor, in response to something inside',
  [Reason.FocusedChildGone]: 'focus moved because the focused child was removed, disabled or hidden',
  [Reason.FocusMovesNotDetected]: 'detectFocusMoves is off',
  [Reason.AlreadyFiredForElement]: 'the handler already fired for this element',
  [Reason.NotTabRelease]: 'not the keyup of a Tab that moved focus',
  [Reason.BareModifier]: 'a modifier key on its own',
  [Reason.NothingFocused]: 'a key was pressed while nothing had focus',
  [Reason.KeyOnFocusedAncestor]: 'a key was pressed on the ancestor that a script had focused',
  [Reason.ListenTabOff]: 'not Escape, and listenTab is off',
};

/** Whether the instance contains the element, or lies within it. */
function concerns({ rules: { boundary }, nodes }: EnabledWatcher, element: Node): boolean {
  const ancestry = ancestryOf(pathOf(element));
  const wrapper = boundary.instance ? boundary.instance : boundary.namedFor;
  if (whereInside(ancestry, boundary, nodes) || (wrapper && ancestry.ancestors.has(wrapper))) return true;
  const ownNodes = [
    boundary.instance && boundary.container(),
    ...nodes,
    ...elementsInside(boundary, nodes),
  ].filter(isNode);
  return ancestryOf(ownNodes).ancestors.has(element);
}

function isTraced(watcher: EnabledWatcher): boolean {
  const setting =
    typeof globalThis === 'undefined' ? false : Reflect.get(globalThis, 'REACT_ONOUTSIDE_DEBUG');
  return isNode(setting) ? concerns(watcher, setting) : !!setting;
}

/** The components around a hook or `ClickOutside`, innermost first. */
function typesAround({ rules: { boundary }, nodes }: EnabledWatcher): unknown[] {
  if (boundary.instance) return aroundOf(boundary.instance).types;
  return typesFrom(boundary.owner || nodes.map(fiberOfNode)[0]);
}

/** The nearest named component, or else the first element. */
function whereIs(watcher: EnabledWatcher): string {
  const name = attempt(() => namesAmong(typesAround(watcher))[0]);
  if (name) return name;
  const element = watcher.nodes.find(isElement);
  return element ? tagOf(element) : 'a component with no name and no element';
}

export function trace(watcher: EnabledWatcher, { type, key, event }: Snapshot, reason?: Reason): void {
  if (!isTraced(watcher)) return;
  const { name, isNameShared, oncePerGesture } = watcher.rules;
  const cause = oncePerGesture && key === 'escape' ? 'Escape' : 'outside';
  const outcome = reason ? `not called, ${REASON_TEXTS[reason]}` : `called, ${cause}`;
  const where = isNameShared ? `. Where: ${whereIs(watcher)}` : '';
  console.debug(escapeFormat(`react-onoutside: ${name}, ${type}: ${outcome}${where}`), event);
}
