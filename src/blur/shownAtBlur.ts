import { attempt } from '../dom/attempt';
import { hidersOf } from '../dom/hiding';
import { isElement, pathOf, read } from '../dom/nodes';
import { hasOnBlurAbove, hasQueuedUpdateAbove } from '../react-tree/ancestors';

// A focused child may be hidden first, and then lose focus. Or it may be hidden because it lost focus, by an `onBlur`
// handler or a `:focus-within` rule. Only the second is a blur, but afterwards the two look the same.
//
// So the child is checked at its `blur` event, before the page's handlers run. `:focus-within` has stopped matching
// even then, but that changes no attribute. So a child counts as hidden first only if an attribute has changed too.

type Attributes = WeakMap<Element, string>;

/** For each focused child, the attributes around it at the last moment that it was known to have focus. */
const attributesByChild = new WeakMap<Node, Attributes>();

const shownAtBlur = new WeakSet<Node>();

/** The elements whose attributes usually decide whether this one shows, as in `.closed .panel` or `.toggle + .panel`. */
function elementsAround(element: Node): Element[] {
  const ancestors = pathOf(element).filter(isElement);
  const siblings = ancestors.map((ancestor) => read(ancestor, 'previousElementSibling') || ancestor);
  return [...ancestors, ...siblings];
}

function attributesOf(element: Element): string {
  // React copies the text of a controlled input to its `value` attribute.
  const attributes = [...read(element, 'attributes')].filter(({ name }) => name !== 'value');
  return attributes.map(({ name, value }) => `${name}=${value}`).join();
}

/** Call it when a child gets focus, and when a gesture begins while it has focus. */
export function noteFocusedChild(child: Node): void {
  shownAtBlur.delete(child);
  attributesByChild.set(
    child,
    new WeakMap(elementsAround(child).map((element) => [element, attributesOf(element)])),
  );
}

/** In `setIsDone(true); next.focus()`, React hides the child after the blur, but not because of it. */
function mayBeHiddenByEarlierUpdate(child: Element): boolean {
  // A wrapper's `onBlur` would add its update to the same render, and is then the likelier one to have hidden the child.
  // The child's own `onBlur` says little: form and button libraries give one to every control.
  return hasQueuedUpdateAbove(child) && !hasOnBlurAbove(child);
}

function isHiddenFirst(child: Element, before: Attributes): boolean {
  const [hider] = hidersOf(child);
  if (!hider) return mayBeHiddenByEarlierUpdate(child);
  return elementsAround(hider).some((element) => before.get(element) !== attributesOf(element));
}

/** Call it in the capture phase of `blur`. That comes before `focusout`, and React 16's `onBlur` listens for it. */
export function noteBlur(target: Node): void {
  const before = attributesByChild.get(target);
  if (!before || !isElement(target)) return;
  attributesByChild.delete(target);
  // Tests mock `getComputedStyle`.
  if (!attempt(() => isHiddenFirst(target, before))) shownAtBlur.add(target);
}

/** Whether the child was showing until it lost focus. If it is hidden now, that is a result of the move. */
export function wasShownAtBlur(child: Node): boolean {
  return shownAtBlur.has(child);
}
