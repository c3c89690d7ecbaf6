import { BOOLEAN, check, checkOptions, FUNCTION, NAMES, toArray, type Kind } from '../options/check';
import { IGNORE_CLASS_NAME } from '../options/ignoreClassName';
import type { OrFalse } from '../options/orFalse';
import type { Boundary } from '../watch/boundary';
import type { Rules } from '../watch/rules';
import type { Handler, PressOptions } from './types';

/**
 * The events that can end a click or tap. `pointerup` fires on disabled controls too, and never for a touch that
 * scrolls, but a context menu can swallow it. `mouseup` is for tests that send no pointer events. `click` is for the
 * keyboard and for taps.
 */
const PRESS_ENDS = ['pointerup', 'mouseup', 'click', 'contextmenu'];

const SHARED_OPTIONS = {
  enabled: BOOLEAN,
  eventTypes: NAMES,
  outsideClickIgnoreClass: NAMES,
  checkInOutside: FUNCTION,
};

export const PRESS_OPTIONS = { excludeScrollbar: BOOLEAN, detectIframes: BOOLEAN };

/** For development only, like `checkOptions`. */
export function checkHookOptions(api: string, options: unknown, ...ownKinds: Record<string, Kind>[]): void {
  checkOptions(api, options, Object.assign({}, SHARED_OPTIONS, ...ownKinds));
}

/** A handler may be `undefined` or `false` for now, but one that is left out is a mistake. */
export function handlerOf(api: string, options: unknown, name: string): Handler | false | undefined {
  const handler = Object(options)[name];
  if (handler || !(name in Object(options))) check(api, name, handler, FUNCTION);
  return handler;
}

/** The rules of a hook or of `ClickOutside`; none while it is disabled. */
export function pressRules(
  name: string,
  handler: Handler | false | undefined,
  options: OrFalse<PressOptions, 'checkInOutside'>,
  boundary: Boundary,
): Rules | undefined {
  const { enabled, eventTypes, outsideClickIgnoreClass, excludeScrollbar, detectIframes, checkInOutside } =
    options;
  if (!handler || !(enabled ?? true)) return;
  const rules: Rules = {
    name,
    boundary,
    types: toArray(eventTypes || PRESS_ENDS),
    ignoredClasses: outsideClickIgnoreClass ?? IGNORE_CLASS_NAME,
    capture: true,
    excludeScrollbar: excludeScrollbar ?? true,
    detectIframes: detectIframes ?? true,
    oncePerGesture: !eventTypes,
    awaitsPress: !eventTypes,
    checkInOutside,
    handler,
  };
  if (process.env.NODE_ENV !== 'production') rules.isNameShared = true;
  return rules;
}
