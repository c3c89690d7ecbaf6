import { attempt } from '../dom/attempt';
import { hidersOf } from '../dom/hiding';
import { isElement, matches, pathOf, read } from '../dom/nodes';
import { hasQueuedUpdateAbove } from '../react-tree/ancestors';

// A focused child may be hidden first, and lose focus afterwards. The handler must not fire for that. Or it may be
// hidden because it lost focus, by an `onBlur` handler or a `:focus-within` rule, and then the handler must fire.
//
// Afterwards the two look the same, so the child is checked at its `blur` event, before the page's handlers run.
// `:focus-within` has stopped matching even then, but that changes nothing in the DOM. So a child counts as hidden
// first only if the markup around it has changed too.

export const enum StateAtBlur {
  Hidden = 1,
  /** Visible, or hidden with no change of markup, as by `:focus-within`. */
  Shown,
  /** As in `setIsDone(true); next.focus()`, where React hides the child after the blur, but not because of it. */
  ShownWithUpdateQueued,
}

/** For each focused child, the markup around it at the last moment that it was known to have focus. */
const markupWhileFocused = new WeakMap<Node, string>();

const states = new WeakMap<Node, StateAtBlur>();

/** The element's attributes, and the two states that CSS often uses in place of one. */
function markupOf(element: Element | null): unknown[] {
  if (!element) return [];
  // React copies the text of a controlled input to its `value` attribute.
  const attributes = [...read(element, 'attributes')].filter(({ name }) => name !== 'value');
  return [
    attributes.map(({ name, value }) => name + value),
    matches(element, ':checked'),
    matches(element, ':popover-open'),
  ];
}

/**
 * What usually decides whether the child shows: the child itself, its ancestors (`.closed .panel`), and the element
 * just before each (`.toggle + .panel`).
 */
function markupAround(child: Node): string {
  return pathOf(child)
    .filter(isElement)
    .map((element) => [markupOf(element), markupOf(read(element, 'previousElementSibling'))])
    .join();
}

/** Call it when a child gets focus, and when a gesture begins while it has focus. */
export function noteFocusedChild(child: Node): void {
  states.delete(child);
  markupWhileFocused.set(child, markupAround(child));
}

function currentState(child: Element, markupBefore: string): StateAtBlur {
  // Tests mock `getComputedStyle`.
  const looksHidden = attempt(() => hidersOf(child).length);
  if (looksHidden) return markupAround(child) === markupBefore ? StateAtBlur.Shown : StateAtBlur.Hidden;
  return hasQueuedUpdateAbove(child) ? StateAtBlur.ShownWithUpdateQueued : StateAtBlur.Shown;
}

/** Call it in the capture phase of `blur`. That comes before `focusout`, and React 16's `onBlur` listens for it. */
export function noteBlur(target: Node): void {
  const markupBefore = markupWhileFocused.get(target);
  if (!markupBefore || !isElement(target)) return;
  // The first watcher does the work for all.
  markupWhileFocused.delete(target);
  states.set(target, currentState(target, markupBefore));
}

/** Nothing if the child lost focus with no `blur` event, as a hidden element may. */
export function stateAtBlur(child: Node): StateAtBlur | undefined {
  return states.get(child);
}
