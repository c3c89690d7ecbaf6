import { isNode, isRoot, pathOf } from '../dom/nodes';
import { renderedBy } from '../react-tree/renderedNodes';
import { Reason } from '../gestures/reasons';
import type { Cause } from './causes';
import { findOriginalNode, originalInstance, type KeptNode, type NamedNode } from './original/componentNode';
import { comesFromConfig } from './original/props';
import type { Skip } from './original/answer';
import type { Subject } from './subject';

/** What is known of an instance at an event for which the two packages differ. */
export interface Facts {
  subject: Subject;
  event: Event;
  keptNode: KeptNode;
  namedNode?: NamedNode;
  /** Why just one of the two is enabled, if so. */
  switchCause?: Cause;
  /** The browser made this click for a label, or for Enter in a field. */
  isPassedOn?: boolean;
}

/** The engine's reasons that the original knew nothing of. */
const CAUSES_BY_REASON: Partial<Record<Reason, Cause>> = {
  [Reason.EnablingGesture]: 'openingGesture',
  [Reason.AlreadyFired]: 'oneCall',
  [Reason.InsideOnLockedPage]: 'lockedPage',
  [Reason.CheckInOutside]: 'checkInOutside',
  [Reason.Scrollbar]: 'scrollbar',
  [Reason.BeganInside]: 'pressInside',
  [Reason.EndedInside]: 'pressInside',
  [Reason.FileClick]: 'fileClick',
  // The original ignored removed targets too, but within a closed shadow root it saw only the host.
  [Reason.TargetRemoved]: 'shadowRoot',
};

/** The original's reasons that the engine doesn't have. */
const CAUSES_BY_SKIP: Partial<Record<Skip, Cause>> = {
  olderEvent: 'olderEvent',
  detached: 'removedTarget',
  textTarget: 'textTarget',
  noHandler: 'noHandler',
};

/** The node that the original would take if its wrapper rendered now. */
function currentNode({ subject, namedNode }: Facts): Node | undefined {
  const node = findOriginalNode(subject, namedNode);
  return isNode(node) ? node : undefined;
}

/** Whether the original went by something beneath the wrapped component, and the engine doesn't. */
function hasOtherInstance({ subject }: Facts): boolean {
  return originalInstance(subject) !== subject.wrapper.getInstance();
}

export function whyOneIsNotListening({ subject, switchCause }: Facts): Cause {
  return switchCause ?? (comesFromConfig(subject, 'eventTypes') ? 'eventTypes' : 'typesProp');
}

function hasSlot(path: Node[]): boolean {
  return path.some(({ nodeName }) => nodeName === 'SLOT');
}

function whyOneIgnores({ subject, event }: Facts): Cause {
  if (comesFromConfig(subject, 'outsideClickIgnoreClass')) return 'outsideClickIgnoreClass';
  if (typeof subject.wrapper.props.outsideClickIgnoreClass === 'object') return 'ignoreClassProp';
  return hasSlot(event.composedPath().filter(isNode)) ? 'shadowRoot' : 'changedPage';
}

function whyNothingIsShown(facts: Facts): Cause {
  if (facts.keptNode.kind === 'other') return 'missingNode';
  if (!renderedBy(facts.subject.wrapper).nodes.length) return 'hidden';
  const node = currentNode(facts);
  if (node && hasOtherInstance(facts)) return 'wrapperAsInstance';
  // If the original's node is up to date, the component has shown it only since the event began.
  return node && facts.keptNode.holder.has(node) ? 'changedPage' : 'staleNode';
}

function whichFunctionThrew({ subject, keptNode }: Facts): Cause {
  return subject.settings.checkInOutside && keptNode.kind === 'node' ? 'checkInOutside' : 'missingNode';
}

/** Whether a slot or a closed shadow root hid from the original that the event came through the node. */
function isHiddenByShadow(node: Node, path: Node[]): boolean {
  if (path.includes(node)) return hasSlot(path);
  return pathOf(node).some(
    (root) => isRoot(root) && !path.includes(root) && path.includes((root as ShadowRoot).host),
  );
}

/** For a target that is inside without lying beneath the original's node. */
function whyInsideIsWider({ subject, namedNode }: Facts, path: Node[], node?: Node): Cause {
  if (namedNode) return 'changedPage';
  if (node !== renderedBy(subject.wrapper).nodes[0]) return 'innerInstance';
  // With only one node inside, the target was beneath the node that came first when the event began.
  if (subject.settings.boundary !== 'tree') return 'changedPage';
  // In Preact the engine can't tell a portal from a fragment, but a fragment's nodes are siblings.
  return path.some((one) => one.parentNode === node?.parentNode) ? 'fragment' : 'portal';
}

function whyInsideOnlyNow(facts: Facts, isThroughPortal: boolean): Cause {
  const path = facts.event.composedPath().filter(isNode);
  const node = currentNode(facts);
  const isBeneathNode = !!node && path.includes(node);
  if (isBeneathNode && !facts.keptNode.holder.has(node)) return 'staleNode';
  if (node && isHiddenByShadow(node, path)) return 'shadowRoot';
  if (isBeneathNode) return 'changedPage';
  return isThroughPortal ? 'portal' : whyInsideIsWider(facts, path, node);
}

/**
 * Why only the original fires. `reason` is the engine's, and is missing if the engine wasn't listening for the event.
 */
export function whyOnlyOriginalCalls(facts: Facts, reason?: Reason): Cause {
  if (!reason) return whyOneIsNotListening(facts);
  if (reason === Reason.NothingShown) return whyNothingIsShown(facts);
  if (reason === Reason.UserFunctionThrew) return whichFunctionThrew(facts);
  const cause = CAUSES_BY_REASON[reason];
  if (cause) return cause;
  if (facts.isPassedOn && reason === Reason.Inside) return 'passedOnClick';
  if (reason === Reason.IgnoreClass) return whyOneIgnores(facts);
  return whyInsideOnlyNow(facts, reason === Reason.InsideThroughPortal);
}

/** The original had no node, or found the target within its node. */
function whyNodeDiffers(facts: Facts): Cause {
  const node = currentNode(facts);
  if (node && !facts.keptNode.holder.has(node)) return 'staleNode';
  return hasOtherInstance(facts) ? 'innerInstance' : 'changedPage';
}

/** The event never comes to the main document: its path ends in a shadow root, or in another window. */
function whyOutOfReach(event: Event): Cause {
  return isNode(event.composedPath().pop()) ? 'shadowRoot' : 'frame';
}

/** The original found that the target was not outside, or had no node to tell by. */
function whyOutsideOnlyNow(facts: Facts, skip: Skip): Cause {
  if (skip !== 'noNode' && facts.subject.settings.checkInOutside) return 'checkInOutside';
  if (facts.isPassedOn) return 'passedOnClick';
  return skip === 'ignoreClass' ? whyOneIgnores(facts) : whyNodeDiffers(facts);
}

export function whyOnlyOursCalls(facts: Facts, skip: Skip): Cause {
  const cause = CAUSES_BY_SKIP[skip];
  if (cause) return cause;
  if (skip === 'otherRoot') return whyOutOfReach(facts.event);
  if (skip === 'notListening') return whyOneIsNotListening(facts);
  if (skip === 'scrollbar') return document.documentElement.clientWidth ? 'scrollbar' : 'noLayout';
  return whyOutsideOnlyNow(facts, skip);
}
