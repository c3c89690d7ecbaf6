import { attempt } from '../dom/attempt';
import { hidersOf } from '../dom/hiding';
import { parentOf } from '../dom/nodes';
import { ancestorWithOnBlur } from '../react-tree/ancestors';
import { elementsInside } from '../watch/boundary';
import type { EnabledWatcher } from '../watch/decide';
import { isNodeInside } from '../watch/target';
import { stateAtBlur, StateAtBlur } from './stateAtBlur';

/** Whether the child, if it is hidden now, is hidden only because it lost focus. */
export function isHidingCausedByBlur(child: Element, { rules, nodes }: EnabledWatcher): boolean {
  const state = stateAtBlur(child);
  if (state !== StateAtBlur.ShownWithUpdateQueued) return state === StateAtBlur.Shown;
  // An update was already queued at the blur. If an ancestor inside the component has an `onBlur`, both updates land
  // in the same render, so assume that the `onBlur` hid the child. The child's own `onBlur` says little: form and
  // button libraries give one to every control.
  return isNodeInside(ancestorWithOnBlur(child), rules.boundary, nodes);
}

/** Whether something within the component has hidden the child or made it inert, while the rest still shows. */
export function isHiddenFromWithin(child: Element, { rules: { boundary }, nodes }: EnabledWatcher): boolean {
  // Tests mock `getComputedStyle`.
  return !!attempt(() => {
    const outermostHider = hidersOf(child).pop();
    if (!isNodeInside(outermostHider, boundary, nodes)) return false;
    const elements = elementsInside(boundary, nodes);
    const inside = new Set<unknown>(elements);
    // Checking only the outermost elements keeps this linear. Nothing shows beneath one that is hidden.
    return elements.some((element) => !inside.has(parentOf(element)) && !hidersOf(element).length);
  });
}
