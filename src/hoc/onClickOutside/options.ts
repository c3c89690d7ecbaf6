import { BOOLEAN, checkOptions, FUNCTION, NAMES, type Kind, type Names } from '../../options/check';
import { withDefaults } from '../../options/defaults';
import { IGNORE_CLASS_NAME } from '../../options/ignoreClassName';
import { warnOnce } from '../../options/warnings';
import type { Props } from '../../react-tree/instance';
import { checkComponent } from '../wrapping';

export const API = 'onClickOutside';

/** The options that are props too. Existing code passes the likes of `count && 'name'`, so flags go by truthiness. */
export interface ListeningProps {
  eventTypes: Names;
  excludeScrollbar: boolean;
  outsideClickIgnoreClass: Names;
  preventDefault: boolean;
  stopPropagation: boolean;
}

/** The config keys that `setOnClickOutsideDefaults` takes too. */
const PAGE_KEYS: Record<string, Kind> = {
  boundary: [
    "'tree' or 'node' or 'legacy'",
    (value) => value === 'tree' || value === 'node' || value === 'legacy',
  ],
  checkInOutside: FUNCTION,
  capture: BOOLEAN,
  detectIframes: BOOLEAN,
};

const COMPONENT_KEYS: Record<string, Kind> = {
  handleClickOutside: FUNCTION,
  setClickOutsideRef: FUNCTION,
  eventTypes: NAMES,
  outsideClickIgnoreClass: NAMES,
  excludeScrollbar: BOOLEAN,
  preventDefault: BOOLEAN,
  stopPropagation: BOOLEAN,
};

/** For development only. Under the alias `react-onblur`, the default import is this function, and gets the other's options. */
export function checkComponentOrPointToBlur(component: unknown): void {
  try {
    checkComponent(API, component);
  } catch (error) {
    const hint =
      "If you meant withOnBlur(options)(Component), that is the default export of 'react-onoutside/onblur'.";
    (error as Error).message += ` ${hint}`;
    throw error;
  }
}

/** The wrapper's default props. */
export function readConfig(config: object): ListeningProps {
  if (process.env.NODE_ENV !== 'production')
    checkOptions(API, config, Object.assign({}, COMPONENT_KEYS, PAGE_KEYS), 'config');
  return withDefaults<ListeningProps>(config, {
    eventTypes: ['mousedown', 'touchstart'],
    excludeScrollbar: false,
    outsideClickIgnoreClass: IGNORE_CLASS_NAME,
    preventDefault: false,
    stopPropagation: false,
  });
}

/** For development only. */
export function checkDefaults(defaults: Record<string, unknown>): void {
  const api = 'setOnClickOutsideDefaults';
  checkOptions(api, defaults, PAGE_KEYS, 'defaults');
  for (const name in COMPONENT_KEYS) {
    if (defaults[name] !== undefined)
      warnOnce(
        `${api}: ${name} is ignored. Only boundary, checkInOutside, capture and detectIframes can be set here.`,
      );
  }
}

export function checkProps({ eventTypes, outsideClickIgnoreClass }: Props): void {
  const names = { eventTypes, outsideClickIgnoreClass: outsideClickIgnoreClass || null };
  checkOptions(API, names, { eventTypes: NAMES, outsideClickIgnoreClass: NAMES });
}

/** Whether the rules made from one set of props hold for the other. */
export function hasSameListeningProps(one: Props, other: Props): boolean {
  return (
    one.eventTypes === other.eventTypes &&
    one.excludeScrollbar === other.excludeScrollbar &&
    one.outsideClickIgnoreClass === other.outsideClickIgnoreClass &&
    one.preventDefault === other.preventDefault &&
    one.stopPropagation === other.stopPropagation
  );
}
