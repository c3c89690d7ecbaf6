import { peekNodes } from './boundary';
import { hasDom } from './dom';
import { FOCUS_TYPES, trackFocus, type FocusTracker } from './focus';
import { isComposing, isEscape } from './keys';
import { layers, topLayer, type Layer } from './layers';
import type { Rules } from './rules';
import type { Sighting } from './sighting';
import { createWatcher } from './watcher';

export interface Switches {
  listenClick: boolean;
  listenTab: boolean;
  listenEsc: boolean | 'topmost';
}

/** A watcher that adds the focus and Escape rules to the press rules it is given. `rearm` makes it the newest layer. */
export type BlurWatcher = (rules?: Rules | false, switches?: Switches, rearm?: boolean) => void;

export function createBlurWatcher(trace?: (...details: unknown[]) => void): BlurWatcher {
  const watch = createWatcher();
  const layer: Layer = {};
  let focus: FocusTracker | undefined;

  return (rules, switches, rearm) => {
    if (!rules || rearm || !switches!.listenEsc) layers.delete(layer);
    if (!rules || !hasDom()) {
      layer.boundary = focus = undefined;
      return watch();
    }

    const { listenClick, listenTab, listenEsc } = switches!;
    const pressTypes = listenClick ? rules.types : [];
    layer.boundary = rules.boundary;
    if (listenEsc) layers.add(layer);
    if (focus && rearm) focus.reset();
    focus = listenTab ? focus || trackFocus(peekNodes(rules.boundary)) : undefined;

    function isBlur(type: string, sighting: Sighting, isOutside: boolean, isFresh: boolean): boolean {
      const { event, gesture, cause } = sighting;
      const isEscapeKey = type === 'keydown' && listenEsc && isEscape(event);
      if (isEscapeKey || pressTypes.includes(type)) {
        if (focus && isFresh) focus.settle(sighting);
        // Every layer asks which is on top, so that the answer is fixed before any of them closes.
        return isEscapeKey
          ? !isComposing(event) && (topLayer(gesture) === layer || listenEsc === true)
          : isOutside;
      }
      // Focus went to an iframe: by a press, or else for a cause.
      if (type === 'blur') return isOutside && (listenTab || !cause);
      return !!focus && focus.hasMoved(type, sighting, isFresh, listenClick) && isOutside;
    }

    watch(
      Object.assign({}, rules, {
        types: [...pressTypes, ...(listenTab ? FOCUS_TYPES : listenEsc ? ['keydown'] : [])],
        capture: true,
        oncePerGesture: true,
        detectIframes: listenClick || listenTab,
        decide(type: string, sighting: Sighting, isOutside: boolean, isFresh: boolean): boolean {
          const calls = isBlur(type, sighting, isOutside, isFresh);
          if (trace) trace(type, { isOutside, isBlur: calls && isFresh }, sighting.event);
          return calls;
        },
      }),
    );
  };
}
