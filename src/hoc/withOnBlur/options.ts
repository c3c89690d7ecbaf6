import { DEFAULT_SWITCHES, SWITCH_KINDS, type Switches } from '../../blur/switches';
import { BOOLEAN, check, checkOptions, ESCAPE_MODE, FUNCTION, NAMES, type Kind } from '../../options/check';
import { withDefaults } from '../../options/defaults';
import type { BlurListenerOptions, WithOnBlurOptions } from './types';

export const API = 'withOnBlur';

const OPTIONS: Record<string, Kind> = {
  ifClick: BOOLEAN,
  ifKeyUpDown: BOOLEAN,
  ifEsc: ESCAPE_MODE,
  eventTypes: NAMES,
  excludeScrollbar: BOOLEAN,
  outsideClickIgnoreClass: NAMES,
  autoUnset: BOOLEAN,
  debug: BOOLEAN,
};

const LISTENER_OPTIONS: Record<string, Kind> = {
  onBlur: FUNCTION,
  // react-onblur goes by truthiness, and code passes the likes of `items.length`.
  once: ['a boolean', (value) => typeof value === 'boolean' || typeof value === 'number'],
  checkInOutside: FUNCTION,
  getRootNode: FUNCTION,
};

const CALLBACK_OR_OPTIONS: Kind = ['a function or an object', (value) => Object(value) === value];

type Defaults = Switches & { once: boolean };

/** What `setBlurListener` was given, with the defaults filled in. */
export type BlurListener = Omit<BlurListenerOptions, keyof Defaults> & Defaults;

export function readOptions(options: WithOnBlurOptions): Defaults {
  if (process.env.NODE_ENV !== 'production')
    checkOptions(API, options, Object.assign({}, SWITCH_KINDS, OPTIONS));
  const { ifClick, ifKeyUpDown, ifEsc, autoUnset } = options;
  const byOldNames = withDefaults(
    { listenClick: ifClick, listenTab: ifKeyUpDown, listenEsc: ifEsc },
    DEFAULT_SWITCHES,
  );
  return Object.assign(withDefaults(options, byOldNames), { once: !!autoUnset });
}

export function readListener(
  given: unknown,
  once: boolean | number | undefined,
  defaults: Defaults,
): BlurListener {
  const api = 'setBlurListener';
  check(api, 'callbackOrOptions', given, CALLBACK_OR_OPTIONS);
  const options = (typeof given === 'function' ? { onBlur: given } : given) as BlurListenerOptions;
  if (process.env.NODE_ENV !== 'production') {
    checkOptions(api, options, Object.assign({}, SWITCH_KINDS, LISTENER_OPTIONS));
    checkOptions(api, { once }, LISTENER_OPTIONS);
  }
  const { onBlur, checkInOutside, getRootNode } = options;
  check(api, 'onBlur', onBlur, FUNCTION);

  const listener = Object.assign(withDefaults(options, defaults), { onBlur, checkInOutside, getRootNode });
  listener.once = !!(once ?? listener.once);
  return listener;
}
