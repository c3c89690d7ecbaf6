import { attempt } from '../dom/attempt';
import { hidersOf } from '../dom/hiding';
import { isElement, matches, pathOf, read } from '../dom/nodes';
import { hasQueuedUpdateAround } from '../react-tree/ancestors';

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

/** What is known of a child since the last moment at which it was seen to have focus. */
interface FocusedChild {
  /** The markup around it at that moment. None if `noteChildAtEnabling` found it hidden. */
  markup?: string;
  /** The serial of the event at that moment, if there was one. */
  serial?: number;
  state?: StateAtBlur;
}

const children = new WeakMap<Node, FocusedChild>();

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

function looksHidden(child: Element): boolean {
  // Tests mock `getComputedStyle`.
  return !!attempt(() => hidersOf(child).length);
}

/** Call it for the event at which a child gets focus, and for one that begins a gesture while it has focus. */
export function noteFocusedChild(child: Node, serial?: number): void {
  // The first watcher does the work for all.
  if (serial && children.get(child)?.serial === serial) return;
  children.set(child, { markup: markupAround(child), serial });
}

/** Call it for a child that has focus as a watcher is enabled. The same render may have hidden it. */
export function noteChildAtEnabling(child: Element): void {
  if (looksHidden(child)) children.set(child, {});
  else noteFocusedChild(child);
}

function currentState(child: Element, { markup }: FocusedChild): StateAtBlur {
  if (looksHidden(child)) return markupAround(child) === markup ? StateAtBlur.Shown : StateAtBlur.Hidden;
  return hasQueuedUpdateAround(child) ? StateAtBlur.ShownWithUpdateQueued : StateAtBlur.Shown;
}

/** Call it in the capture phase of `blur`. That comes before `focusout`, and React 16's `onBlur` listens for it. */
export function noteBlur(target: Node): void {
  const known = children.get(target);
  // The first watcher does the work for all.
  if (known && isElement(target)) known.state ||= currentState(target, known);
}

/** Nothing if the child lost focus with no `blur` event, as a hidden element may. */
export function stateAtBlur(child: Node): StateAtBlur | undefined {
  return children.get(child)?.state;
}
