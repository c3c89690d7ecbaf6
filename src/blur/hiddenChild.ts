import { attempt } from '../dom/attempt';
import { isElement, matches, parentOf, pathOf } from '../dom/nodes';
import { ancestryOf } from '../gestures/ancestry';
import { elementsInside } from '../watch/boundary';
import type { EnabledWatcher } from '../watch/decide';
import { whereInside } from '../watch/target';

const isInvisible = (element: Element): boolean =>
  /hidden|collapse/.test(getComputedStyle(element).visibility);

/**
 * The values of `display` for which `content-visibility` has an effect: block, flex and grid (their inline forms too),
 * flow-root, list-item, table-cell and -webkit-box. It has none on inline elements or table rows.
 */
const CAN_HIDE_CONTENT = /block|flex|grid|flow-root|list-item|table-cell|box/;

const CONTENT_OF_CLOSED_DETAILS = 'details:not([open]) > :not(summary)';

function hides(ancestor: Element, element: Element): boolean {
  const { display, contentVisibility } = getComputedStyle(ancestor);
  if (display === 'none') return true;
  if (contentVisibility === 'hidden' && CAN_HIDE_CONTENT.test(display)) return true;
  // A descendant can make itself visible again.
  if (isInvisible(ancestor) && isInvisible(element)) return true;
  return matches(ancestor, `[inert], ${CONTENT_OF_CLOSED_DETAILS}`);
}

/** The outermost element that hides this one or makes it inert. */
function hiderOf(element: Element): Element | undefined {
  return pathOf(element)
    .filter(isElement)
    .filter((ancestor) => hides(ancestor, element))
    .pop();
}

/** Whether something within the component has hidden the child or made it inert, while the rest still shows. */
export function isHiddenFromWithin(child: Element, { rules: { boundary }, nodes }: EnabledWatcher): boolean {
  // Tests mock `getComputedStyle`.
  return !!attempt(() => {
    const hider = hiderOf(child);
    if (!hider || !whereInside(ancestryOf(pathOf(hider)), boundary, nodes)) return false;
    const inside = elementsInside(boundary, nodes);
    const parents = new Set<unknown>(inside);
    // Checking only the outermost elements keeps this linear. Nothing shows beneath one that is hidden.
    const outermost = inside.filter((element) => !parents.has(parentOf(element)));
    return outermost.some((element) => !hiderOf(element));
  });
}
