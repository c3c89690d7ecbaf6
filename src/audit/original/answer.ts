import { isShadowRoot, read } from '../../dom/nodes';
import { originalInstance, type KeptNode } from './componentNode';
import { originalProp } from './props';
import type { Instance } from '../../react-tree/instance';
import type { Subject } from '../subject';

/** What a listener does to the event itself, by the name of its prop. It has nothing to do with React's effects. */
export type Effect = 'preventDefault' | 'stopPropagation';

export const EFFECTS: Effect[] = ['preventDefault', 'stopPropagation'];

/** Why the original would not have called. */
export type Skip =
  | 'notListening'
  | 'otherRoot'
  | 'noNode'
  | 'olderEvent'
  | 'scrollbar'
  | 'inside'
  | 'ignoreClass'
  | 'detached'
  | 'textTarget'
  | 'noHandler';

/** What the original would have done with one event. */
export interface Answer {
  calls: number;
  effects: Effect[];
  skip?: Skip;
}

/** All that the original's wrapper remembered. */
export interface OriginalState {
  createdAt: number;
  node: KeptNode;
  listeners: { type: string; isPassive: boolean }[];
}

/** It passed over slots, and stepped from a shadow root to its host. */
function parentFor(node: Node): Node | null {
  return (
    read(node, 'parentNode') ??
    (node.nodeType === node.DOCUMENT_FRAGMENT_NODE ? (node as ShadowRoot).host : null)
  );
}

/** From the document, a closed shadow root hides its nodes behind its host. */
function targetSeenFromDocument(event: Event): Node {
  if (!event.composed) return event.target as Node;
  const path = event.composedPath() as Node[];
  const outermost = path
    .filter(isShadowRoot)
    .filter(({ mode }) => mode === 'closed')
    .pop();
  return outermost ? outermost.host : path[0];
}

/** It climbed from the target as the page was when the event came to the document. */
function skipByTarget(event: Event, { holder }: KeptNode, ignoreClass: string): Skip | undefined {
  for (let node: Node | null = targetSeenFromDocument(event); node; node = parentFor(node)) {
    if (node === document) return;
    if (holder.has(node)) return 'inside';
    const classList = read(node as Element, 'classList');
    if (classList?.contains(ignoreClass)) return 'ignoreClass';
    if (!classList && node.parentNode) return 'textTarget';
  }
  return 'detached';
}

function isPastPageEdge(event: Event): boolean {
  const { clientX, clientY } = event as MouseEvent;
  const { clientWidth, clientHeight } = document.documentElement;
  return clientX >= clientWidth || clientY >= clientHeight;
}

function hasHandler(instance?: Instance | null): boolean {
  return [instance?.props, instance].some((holder) => typeof holder?.handleClickOutside === 'function');
}

/** It looked for a handler on its own instance alone, and threw. Where there is none at all, both packages throw. */
function missesHandler(subject: Subject): boolean {
  const { config, wrapper } = subject;
  if (config.handleClickOutside || hasHandler(originalInstance(subject))) return false;
  return hasHandler(wrapper.getInstance()) || hasHandler(wrapper.instanceRef);
}

function skipAfterEffects(subject: Subject, node: KeptNode, event: Event): Skip | undefined {
  if (subject.wrapper.props.excludeScrollbar && isPastPageEdge(event)) return 'scrollbar';
  const ignoreClass = String(originalProp(subject, 'outsideClickIgnoreClass'));
  return skipByTarget(event, node, ignoreClass) ?? (missesHandler(subject) ? 'noHandler' : undefined);
}

function skipBeforeEffects({ node, createdAt }: OriginalState, event: Event): Skip | undefined {
  if (node.kind === 'null') return 'noNode';
  if (event.timeStamp < createdAt) return 'olderEvent';
}

/** What react-onclickoutside 6.13 does when this event comes to the document. */
export function originalAnswer(subject: Subject, state: OriginalState, event: Event): Answer {
  if (!event.composedPath().includes(document)) return { calls: 0, effects: [], skip: 'otherRoot' };
  const listeners = state.listeners.filter(({ type }) => type === event.type);
  const earlySkip = listeners.length ? skipBeforeEffects(state, event) : 'notListening';
  if (earlySkip) return { calls: 0, effects: [], skip: earlySkip };

  const canCancel = event.cancelable && listeners.some(({ isPassive }) => !isPassive);
  const effects = EFFECTS.filter(
    (effect) => originalProp(subject, effect) && (canCancel || effect === 'stopPropagation'),
  );
  const skip = skipAfterEffects(subject, state.node, event);
  return { calls: skip ? 0 : listeners.length, effects, skip };
}
