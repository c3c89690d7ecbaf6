import { isElement, matches, pathOf } from './nodes';

export const isInvisible = (element: Element): boolean =>
  /hidden|collapse/.test(getComputedStyle(element).visibility);

/**
 * The values of `display` for which `content-visibility` has an effect: block, flex and grid (their inline forms too),
 * flow-root, list-item, table-cell and -webkit-box. It has none on inline elements or table rows.
 */
const CAN_HIDE_CONTENT = /block|flex|grid|flow-root|list-item|table-cell|box/;

const INERT_OR_IN_CLOSED_DETAILS = '[inert], details:not([open]) > :not(summary)';

function hidesOrMakesInert(ancestor: Element, element: Element): boolean {
  const { display, contentVisibility } = getComputedStyle(ancestor);
  if (display === 'none') return true;
  if (contentVisibility === 'hidden' && CAN_HIDE_CONTENT.test(display)) return true;
  // A descendant can make itself visible again.
  if (isInvisible(ancestor) && isInvisible(element)) return true;
  return matches(ancestor, INERT_OR_IN_CLOSED_DETAILS);
}

/** The elements that hide this one or make it inert, innermost first. It may be one of them itself. */
export function hidersOf(element: Element): Element[] {
  return pathOf(element)
    .filter(isElement)
    .filter((ancestor) => hidesOrMakesInert(ancestor, element));
}
