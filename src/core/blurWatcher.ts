import { peekNodes } from './boundary';
import { focusedIn, rootsOf } from './dom';
import { isComposing, isEscape, isTab, maySwitchWindow } from './keys';
import { layers, topLayer, type Layer } from './layers';
import type { Rules } from './rules';
import type { Gesture, Sighting } from './sighting';
import { createWatcher } from './watcher';

export interface Switches {
  listenClick: boolean;
  listenTab: boolean;
  listenEsc: boolean | 'topmost';
}

/**
 * A watcher that adds the focus and Escape rules to the press rules it is given. `rearm` makes it the newest
 * layer again.
 */
export type BlurWatcher = (rules?: Rules | false, switches?: Switches, rearm?: boolean) => void;

export function createBlurWatcher(trace?: (...details: unknown[]) => void): BlurWatcher {
  const watch = createWatcher();
  const layer: Layer = {};
  /** Where focus rests. The browser focuses it again when the user comes back to the window. */
  let focused: unknown[] | undefined;
  /** The element judged last. Keys on it say nothing new. */
  let judged: Node | undefined;
  /** The gesture that last moved focus by itself, without a script. */
  let movedBy: Gesture | undefined;

  function isNews(target: Node): boolean {
    const last = judged;
    judged = target;
    return target !== last;
  }

  function focusArrives(
    { path: [target], cause, gesture }: Sighting,
    listenClick: boolean,
    isFresh: boolean,
  ): boolean {
    const isReturn = focused!.includes(target);
    focused = [target];
    if (isReturn) return false;
    if (!cause || cause === 'handler') return isFresh && isNews(target);

    // Tab is reported by its keyup, and a press by the press rules.
    movedBy = gesture;
    if (cause === 'press' && listenClick && isFresh) judged = target;
    return false;
  }

  function focusLeaves(target: Node): void {
    // When it is the window that loses focus, the element stays the active one.
    if (rootsOf([target]).some((root) => focusedIn(root) === target)) return;
    focused = [];
    if (judged === target) judged = undefined;
  }

  return (rules, switches, rearm) => {
    if (!rules || rearm || !switches!.listenEsc) layers.delete(layer);
    if (!rules || rearm) judged = undefined;
    if (!rules || typeof document === 'undefined') {
      layer.boundary = undefined;
      focused = undefined;
      return watch();
    }

    const { listenClick, listenTab, listenEsc } = switches!;
    const pressTypes = listenClick ? rules.types : [];
    const keyTypes = listenTab ? ['keydown', 'keyup', 'focusin', 'focusout'] : listenEsc ? ['keydown'] : [];
    focused = listenTab ? focused || rootsOf(peekNodes(rules.boundary)).map(focusedIn) : undefined;
    layer.boundary = rules.boundary;
    if (listenEsc) layers.add(layer);

    function isBlur(type: string, sighting: Sighting, isOutside: boolean, isFresh: boolean): unknown {
      const { event, gesture, cause } = sighting;
      const target = sighting.path[0];
      if (type === 'keydown' && listenEsc && isEscape(event)) {
        if (isFresh) judged = target;
        return !isComposing(event) && (topLayer(gesture) === layer || listenEsc === true);
      }
      if (pressTypes.includes(type)) {
        if (isFresh && movedBy !== gesture) judged = target;
        return isOutside;
      }
      if (type === 'blur') return isOutside && (listenTab || !cause);
      if (type === 'focusin') return focusArrives(sighting, listenClick, isFresh) && isOutside;
      if (type === 'focusout') return focusLeaves(target);

      // The Tab of Alt+Tab can come up in the page without having moved focus.
      const mayLeave =
        type === 'keyup'
          ? isTab(event) && (!event.isTrusted || movedBy === gesture)
          : !maySwitchWindow(event);
      return listenTab && isFresh && mayLeave && isNews(target) && isOutside;
    }

    watch({
      ...rules,
      types: [...new Set([...pressTypes, ...keyTypes])],
      capture: true,
      oncePerGesture: true,
      detectIframes: listenClick || listenTab,
      decide(type, sighting, isOutside, isFresh) {
        const calls = isBlur(type, sighting, isOutside, isFresh);
        if (trace) trace(type, { isOutside, isBlur: !!calls && isFresh }, sighting.event);
        return calls;
      },
    });
  };
}
