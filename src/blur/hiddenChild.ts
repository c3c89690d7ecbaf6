import { attempt } from '../dom/attempt';
import { isElement, matches, parentOf, pathOf } from '../dom/nodes';
import { trailOf } from '../gestures/trail';
import { elementsInside } from '../watch/boundary';
import type { Listening } from '../watch/decide';
import { whereInside } from '../watch/verdict';

const isInvisible = (element: Element): boolean =>
  /hidden|collapse/.test(getComputedStyle(element).visibility);

function hides(ancestor: Element, element: Element): boolean {
  const { display, contentVisibility } = getComputedStyle(ancestor);
  return (
    display === 'none' ||
    // It works on blocks of any kind, such as `flow-root`, `list-item` and `table-cell`, but not on a span or a row.
    (contentVisibility === 'hidden' && /block|flex|grid|root|item|cell|box/.test(display)) ||
    // A descendant can make itself visible again.
    (isInvisible(ancestor) && isInvisible(element)) ||
    matches(ancestor, '[inert], details:not([open]) > :not(summary)')
  );
}

/** The outermost element that hides this one or makes it inert. */
function hiderOf(element: Element): Element | undefined {
  return pathOf(element)
    .filter(isElement)
    .filter((ancestor) => hides(ancestor, element))
    .pop();
}

/** Whether something within the component has hidden the child or made it inert, while the rest still shows. */
export function isHiddenFromWithin(child: Element, { rules: { boundary }, nodes }: Listening): boolean {
  // Tests mock `getComputedStyle`.
  return !!attempt(() => {
    const hider = hiderOf(child);
    if (!hider || !whereInside(trailOf(pathOf(hider)), boundary, nodes)) return false;
    const inside = elementsInside(boundary, nodes);
    const parents = new Set<unknown>(inside);
    // Asking only the outermost keeps this linear. Nothing shows beneath one that is hidden.
    return inside.some((element) => !parents.has(parentOf(element)) && !hiderOf(element));
  });
}
