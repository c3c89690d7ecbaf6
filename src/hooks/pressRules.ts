import type { Boundary } from '../core/boundary';
import type { Rules } from '../core/rules';
import {
  BOOLEAN,
  check,
  FUNCTION,
  NAMES,
  readOptions,
  toArray,
  type Kind,
  type Names,
} from '../options/check';
import { IGNORE_CLASS_NAME } from '../options/ignoreClassName';
import type { Handler, PressOptions } from './types';

/**
 * `pointerup` comes from disabled controls too, and never from a touch that scrolls; a context menu can swallow
 * it. `mouseup` serves tests that script no pointer events, and `click` the keyboard.
 */
const PRESS_ENDS = ['pointerup', 'mouseup', 'click', 'contextmenu'];

export const PRESS_OPTIONS: Record<string, Kind> = {
  eventTypes: NAMES,
  excludeScrollbar: BOOLEAN,
  detectIframes: BOOLEAN,
};

/** Checks the options of a hook or of `ClickOutside`, and gives its rules; none while it is disabled. */
export function pressRules(
  api: string,
  options: object,
  handlerName: string,
  ownKinds: Record<string, Kind>,
  boundary: Boundary,
): Rules | false {
  const kinds = {
    enabled: BOOLEAN,
    outsideClickIgnoreClass: NAMES,
    checkInOutside: FUNCTION,
    [handlerName]: FUNCTION,
  };
  const read = readOptions(api, options as PressOptions, Object.assign(kinds, ownKinds), {
    enabled: true,
    excludeScrollbar: true,
    detectIframes: true,
    outsideClickIgnoreClass: IGNORE_CLASS_NAME as Names,
  });
  const handler = (read as unknown as Record<string, Handler | undefined>)[handlerName];
  // An optional prop may be passed through as `undefined`, but a handler that is left out is a mistake.
  if (!(handlerName in Object(options))) check(api, handlerName, handler, FUNCTION);

  const { eventTypes } = read;
  return (
    read.enabled &&
    !!handler && {
      boundary,
      types: toArray(eventTypes || PRESS_ENDS),
      ignoredClasses: toArray(read.outsideClickIgnoreClass),
      capture: true,
      excludeScrollbar: read.excludeScrollbar,
      detectIframes: read.detectIframes,
      oncePerGesture: !eventTypes,
      joinsScripted: !eventTypes,
      checkInOutside: read.checkInOutside,
      handler,
    }
  );
}
