import { isHiddenByReact } from '../react-tree/ancestors';
import { isCallbackRef, isSameRef, refPropOf, type RefProp } from '../react-tree/refProp';

// A hook's returned ref may be on several elements, and a `null` doesn't say which one has lost it. A cleanup function
// would, but React 18 has none, and many merged refs drop it. So this file counts the calls, and guesses:
//
// 1. A `null` is for an element that has left (`hasLeft`), or that Suspense hides. Any other is unmatched.
// 2. An unmatched `null` treats the earlier elements by their own `ref` prop (`survivesUnmatchedNull`). With a plain
//    `ref={ref}`, they stay. With no callback ref, they go. With another, they stay if the `null` may be for some other
//    element: one with no callback ref (`hasEarlierElementFromApp`), or one that got the ref indirectly and was then
//    lost (`noteLosses`).
// 3. Once there has been a `null` for each element, only those with a plain `ref={ref}` stay, and only if the ref has
//    ever been on two at once (`survivesLastNull`).

/** What is known of an element since it got the ref. */
interface Attachment {
  refProp: RefProp;
  /** It had a plain `ref={ref}`. If not, it got the ref indirectly, from a function that calls it. */
  isDirect: boolean;
  wasConnected: boolean;
  /** How often the ref had been called with `null` by then. */
  nullCount: number;
  /** Another element, which got the ref indirectly, has since left or been hidden. */
  hasOutlivedIndirect: boolean;
}

/** The elements that a hook's returned ref is on. */
export interface RefElements {
  /** It may still include elements that have lost the ref. */
  attachments: Map<Element, Attachment>;
  /** How many elements have the ref: one more for each element, and one fewer for each `null` that is believed. */
  count: number;
  highestCount: number;
  /** How many calls had `null`. */
  nullCount: number;
  /** The argument of the last call. */
  newest?: Element;
}

export function createRefElements(): RefElements {
  return { attachments: new Map(), count: 0, highestCount: 0, nullCount: 0 };
}

/** Whether the element is out of the page, or its `ref` prop has changed. */
function hasLeft({ attachments, newest }: RefElements, element: Element): boolean {
  const attachment = attachments.get(element);
  if (!attachment) return true;
  // A portal's container is often added to the page after its content has mounted.
  const mayBeConnectedLater = element === newest && !attachment.wasConnected;
  if (!element.isConnected && !mayBeConnectedLater) return true;
  return !isSameRef(attachment.refProp, refPropOf(element));
}

/**
 * Forgets the elements that have left, and sets `hasOutlivedIndirect`. An element that got the ref indirectly may bring
 * a second `null`: react-textarea-autosize sends one as it unmounts, and React 18 as Suspense shows it again.
 */
function noteLosses(elements: RefElements): void {
  const { attachments, count } = elements;
  const lostIndirect: Attachment[] = [];
  for (const [element, attachment] of attachments) {
    const isGone = hasLeft(elements, element);
    if (!isGone && !isHiddenByReact(element)) continue;
    if (!attachment.isDirect) lostIndirect.push(attachment);
    // A hidden element is kept only beside others, as a portal in it may still show.
    if (isGone || !count) attachments.delete(element);
  }
  for (const attachment of attachments.values()) {
    if (lostIndirect.some((lost) => lost !== attachment)) attachment.hasOutlivedIndirect = true;
  }
}

function countShown(attachments: Map<Element, Attachment>): number {
  return [...attachments.keys()].filter((element) => !isHiddenByReact(element)).length;
}

/** Whether more elements show than the calls account for. Call it after `noteLosses`. */
function hasUnmatchedNull({ attachments, count }: RefElements): boolean {
  return attachments.size > count && countShown(attachments) > count;
}

/** An element with no callback ref can only have been passed by an effect, by `useImperativeHandle` or the like. */
function isPassedByApp(refProp: RefProp): boolean {
  return !isCallbackRef(refProp);
}

/** Whether an element from before the last `null` was passed by the app, which may have meant the `null` for that one. */
function hasEarlierElementFromApp({ attachments, nullCount }: RefElements): boolean {
  return [...attachments.values()].some((one) => one.nullCount < nullCount && isPassedByApp(one.refProp));
}

function survivesUnmatchedNull(
  { nullCount }: RefElements,
  attachment: Attachment,
  hasOneFromApp: boolean,
): boolean {
  const cameAfterNull = attachment.nullCount === nullCount;
  if (cameAfterNull || attachment.isDirect) return true;
  if (isPassedByApp(attachment.refProp)) return false;
  // Its callback ref may merge ours, or the app may have passed it. So it stays only if something else explains the `null`.
  return hasOneFromApp || attachment.hasOutlivedIndirect;
}

/** A plain `ref={ref}` shows that a `null` was an extra one. But on a lone element, `ref(null)` has to switch the hook off. */
function survivesLastNull({ highestCount }: RefElements, { isDirect }: Attachment): boolean {
  return isDirect && highestCount > 1;
}

function currentAttachments(elements: RefElements): Map<Element, Attachment> {
  const { attachments, count } = elements;
  if (attachments.size > count) noteLosses(elements);
  if (!hasUnmatchedNull(elements)) return attachments;
  const hasOneFromApp = hasEarlierElementFromApp(elements);
  return new Map([...attachments].filter(([, one]) => survivesUnmatchedNull(elements, one, hasOneFromApp)));
}

/** The elements that count as inside now. */
export function elementsOf(elements: RefElements): Iterable<Element> {
  return currentAttachments(elements).keys();
}

/**
 * Forgets, for good, the elements that an unmatched `null` has released. Don't call it during a commit: StrictMode and
 * Suspense pass `null` and then the same element again, and in between the elements look released.
 */
export function applyUnmatchedNull(elements: RefElements): void {
  const current = currentAttachments(elements);
  if (current === elements.attachments) return;
  elements.attachments = current;
  elements.count = countShown(current);
}

/** Whether a second element, with no `null` in between, takes the place of the previous one instead of joining it. */
function replacesPrevious(elements: RefElements, previous: Element, refProp: RefProp): boolean {
  const areBothFromApp = isPassedByApp(refProp) && isPassedByApp(refPropOf(previous));
  return areBothFromApp || hasLeft(elements, previous);
}

/** Call it when the ref gets an element. */
export function addElement(elements: RefElements, element: Element, returnedRef: unknown): void {
  const { attachments, newest, count } = elements;
  const refProp = refPropOf(element);
  if (newest && replacesPrevious(elements, newest, refProp)) attachments.delete(newest);
  attachments.set(element, {
    refProp,
    isDirect: refProp.refs.includes(returnedRef),
    wasConnected: element.isConnected,
    nullCount: elements.nullCount,
    hasOutlivedIndirect: false,
  });
  elements.count = Math.min(count + 1, attachments.size);
  elements.highestCount = Math.max(elements.highestCount, elements.count);
  elements.newest = element;
}

/** Call it when the ref gets `null`. */
export function noteNull(elements: RefElements): void {
  const { attachments, count } = elements;
  const isLastNull = count === 1;
  if (isLastNull) {
    for (const [element, attachment] of attachments) {
      if (!survivesLastNull(elements, attachment)) attachments.delete(element);
    }
  }
  const nullCount = ++elements.nullCount;
  elements.count = count && Math.min(count - 1, attachments.size);
  elements.newest = undefined;
  if (!attachments.size) return;
  Promise.resolve().then(() => {
    // Once is enough for all the calls of a commit.
    if (elements.nullCount === nullCount) applyUnmatchedNull(elements);
  });
}
