import { attempt } from '../dom/attempt';
import { isElement, matches, pathOf, read } from '../dom/nodes';
import { trailOf } from '../gestures/trail';
import { elementsInside } from '../watch/boundary';
import type { Listening } from '../watch/decide';
import { whereInside } from '../watch/verdict';

function hidesItsContent(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  return display === 'none' || visibility === 'hidden' || matches(element, '[inert]');
}

/** The outermost element that hides this one or makes it inert. Only `checkVisibility` tells of a closed `<details>`. */
function hiderOf(element: Element): Element | undefined {
  const hider = pathOf(element).filter(isElement).filter(hidesItsContent).pop();
  return hider ?? (read(element, 'checkVisibility')?.call(element) === false ? element : undefined);
}

/** Whether something within the component has hidden the child or made it inert, while the rest still shows. */
export function isHiddenFromWithin(child: Element, { rules: { boundary }, nodes }: Listening): boolean {
  // Tests mock `getComputedStyle`.
  return !!attempt(() => {
    const hider = hiderOf(child);
    const isWithin = hider && whereInside(trailOf(pathOf(hider)), boundary, nodes);
    return isWithin && elementsInside(boundary, nodes).some((element) => !hiderOf(element));
  });
}
