import { attempt } from '../dom/attempt';
import { hidersOf } from '../dom/hiding';
import { parentOf, pathOf } from '../dom/nodes';
import { ancestryOf } from '../gestures/ancestry';
import { elementsInside } from '../watch/boundary';
import type { EnabledWatcher } from '../watch/decide';
import { whereInside } from '../watch/target';

/** Whether something within the component has hidden the child or made it inert, while the rest still shows. */
export function isHiddenFromWithin(child: Element, { rules: { boundary }, nodes }: EnabledWatcher): boolean {
  // Tests mock `getComputedStyle`.
  return !!attempt(() => {
    const hider = hidersOf(child).pop();
    if (!hider || !whereInside(ancestryOf(pathOf(hider)), boundary, nodes)) return false;
    const inside = elementsInside(boundary, nodes);
    const parents = new Set<unknown>(inside);
    // Checking only the outermost elements keeps this linear. Nothing shows beneath one that is hidden.
    const outermost = inside.filter((element) => !parents.has(parentOf(element)));
    return outermost.some((element) => !hidersOf(element).length);
  });
}
