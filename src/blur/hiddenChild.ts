import { attempt } from '../dom/attempt';
import { hidersOf } from '../dom/hiding';
import { parentOf } from '../dom/nodes';
import { nodesAround } from '../react-tree/ancestors';
import { hasOnBlurProp } from '../react-tree/handlerProp';
import { elementsInside } from '../watch/boundary';
import type { EnabledWatcher } from '../watch/decide';
import { isNodeInside } from '../watch/target';
import { stateAtBlur, StateAtBlur } from './stateAtBlur';

/**
 * Whether the component has an `onBlur` on the element that hides the child, or above that. One further down says
 * little, and nor does the child's own: widgets and form libraries have them everywhere.
 */
function hasOnBlurAround(hider: Element, child: Element, { rules, nodes }: EnabledWatcher): boolean {
  const nearest = nodesAround(hider).find((node) => node !== child && hasOnBlurProp(node));
  return isNodeInside(nearest, rules.boundary, nodes);
}

function isRestShown({ rules, nodes }: EnabledWatcher): boolean {
  const elements = elementsInside(rules.boundary, nodes);
  const inside = new Set<unknown>(elements);
  // Checking only the outermost elements keeps this linear. Nothing shows beneath one that is hidden.
  return elements.some((element) => !inside.has(parentOf(element)) && !hidersOf(element).length);
}

/**
 * Whether something within the component has hidden the child or made it inert, while the rest still shows. Hiding that
 * only follows from the child's blur doesn't count.
 */
export function isHiddenFromWithin(child: Element, watcher: EnabledWatcher): boolean {
  const state = stateAtBlur(child);
  if (state === StateAtBlur.Shown) return false;
  // Tests mock `getComputedStyle`.
  return !!attempt(() => {
    const hider = hidersOf(child).pop();
    if (!hider || !isNodeInside(hider, watcher.rules.boundary, watcher.nodes)) return false;
    // The queued update and an `onBlur`'s land in the same render, so either may have hidden it. Assume the `onBlur`.
    if (state === StateAtBlur.ShownWithUpdateQueued && hasOnBlurAround(hider, child, watcher)) return false;
    return isRestShown(watcher);
  });
}
