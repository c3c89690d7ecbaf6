import { isHiddenByReact } from '../react-tree/ancestors';
import { isCallbackRef, isSameRef, refPropOf, type RefProp } from '../react-tree/refProp';

// A hook's returned ref may be on several elements. When it is taken off one, React calls it with `null`, which doesn't
// say which. A ref's cleanup function would, but React 18 has none, and many merged refs don't pass it on.
// So this file counts the calls, and works out later which elements have lost the ref.

/** The state of an element at the moment when it got the ref. */
interface Attachment {
  refProp: RefProp;
  /** Its `ref` prop was the returned ref itself, and not a function that calls it. */
  isDirect: boolean;
  wasConnected: boolean;
  /** How often the ref had been called with `null`. */
  nullCount: number;
}

/** The elements that a hook's returned ref is on. */
export interface RefElements {
  /** It may still include elements that have lost the ref. */
  attachments: Map<Element, Attachment>;
  /** How many elements have the ref, going by the calls. */
  count: number;
  /** How many calls had `null`. */
  nullCount: number;
  /** The argument of the last call. */
  newest?: Element;
}

export function createRefElements(): RefElements {
  return { attachments: new Map(), count: 0, nullCount: 0 };
}

function stillHasRef({ attachments, newest }: RefElements, element: Element): boolean {
  const attachment = attachments.get(element);
  if (!attachment) return false;
  // A portal's container is often added to the page after its content has mounted.
  const mayBeConnectedLater = element === newest && !attachment.wasConnected;
  if (!element.isConnected && !mayBeConnectedLater) return false;
  return isSameRef(attachment.refProp, refPropOf(element));
}

function forgetElementsWithoutRef(elements: RefElements): void {
  const { attachments, count } = elements;
  if (attachments.size <= count) return;
  for (const element of attachments.keys()) {
    if (!stillHasRef(elements, element)) attachments.delete(element);
  }
}

function currentAttachments(elements: RefElements): Map<Element, Attachment> {
  forgetElementsWithoutRef(elements);
  const { attachments, count, nullCount } = elements;
  if (attachments.size <= count) return attachments;
  // React passes `null` for an element that Suspense hides, too.
  const shown = [...attachments.keys()].filter((element) => !isHiddenByReact(element));
  if (shown.length <= count) return attachments;
  // No element accounts for a `null`, so it came from the app's own code. It releases all the elements from before it.
  // An element with a plain `ref={ref}` stays, provided that another got the ref indirectly: the `null` was for that one.
  const hasIndirect = [...attachments.values()].some(({ isDirect }) => !isDirect);
  return new Map(
    [...attachments].filter(([, one]) => one.nullCount === nullCount || (one.isDirect && hasIndirect)),
  );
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
  elements.count = current.size;
}

/** Whether a second element, with no `null` in between, takes the place of the previous one instead of joining it. */
function replacesPrevious(elements: RefElements, previous: Element, refProp: RefProp): boolean {
  // If neither has a callback ref, it wasn't React that called ours, but the app's own code, as in an effect.
  const isCalledByApp = !isCallbackRef(refProp) && !isCallbackRef(refPropOf(previous));
  return isCalledByApp || !stillHasRef(elements, previous);
}

/** Call it when the ref gets an element. */
export function addElement(elements: RefElements, element: Element, returnedRef: unknown): void {
  const { attachments, newest, count } = elements;
  // Don't let elements that have lost the ref pile up. Waiting until they are over half keeps the cost linear.
  if (attachments.size > 2 * count) forgetElementsWithoutRef(elements);
  const refProp = refPropOf(element);
  if (newest && replacesPrevious(elements, newest, refProp)) attachments.delete(newest);
  attachments.set(element, {
    refProp,
    isDirect: refProp.refs.includes(returnedRef),
    wasConnected: element.isConnected,
    nullCount: elements.nullCount,
  });
  elements.count = Math.min(count + 1, attachments.size);
  elements.newest = element;
}

/** Call it when the ref gets `null`. */
export function noteNull(elements: RefElements): void {
  const { attachments, count } = elements;
  // With a single element, there is no doubt which one the `null` is for.
  if (count < 2) attachments.clear();
  elements.count = attachments.size ? Math.min(count - 1, attachments.size) : 0;
  elements.newest = undefined;
  const nullCount = ++elements.nullCount;
  if (!attachments.size) return;
  Promise.resolve().then(() => {
    // Once is enough for all the calls of a commit.
    if (elements.nullCount === nullCount) applyUnmatchedNull(elements);
  });
}
