import { BOOLEAN, checkOptions, FUNCTION, NAMES, type Kind, type Names } from '../../options/check';
import { withDefaults } from '../../options/defaults';
import { IGNORE_CLASS_NAME } from '../../options/ignoreClassName';
import { checkComponent, type Props } from '../wrapping';

export const API = 'onClickOutside';

/** The options that are props too. Existing code passes the likes of `count && 'name'`, so flags go by truthiness. */
export interface ListeningProps {
  eventTypes: Names;
  excludeScrollbar: boolean;
  outsideClickIgnoreClass: Names;
  preventDefault: boolean;
  stopPropagation: boolean;
}

const CONFIG: Record<string, Kind> = {
  handleClickOutside: FUNCTION,
  setClickOutsideRef: FUNCTION,
  checkInOutside: FUNCTION,
  eventTypes: NAMES,
  outsideClickIgnoreClass: NAMES,
  excludeScrollbar: BOOLEAN,
  preventDefault: BOOLEAN,
  stopPropagation: BOOLEAN,
  capture: BOOLEAN,
  detectIframes: BOOLEAN,
  boundary: ["'tree' or 'node'", (value) => value === 'tree' || value === 'node'],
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
  if (process.env.NODE_ENV !== 'production') checkOptions(API, config, CONFIG, 'config');
  return withDefaults<ListeningProps>(config, {
    eventTypes: ['mousedown', 'touchstart'],
    excludeScrollbar: false,
    outsideClickIgnoreClass: IGNORE_CLASS_NAME,
    preventDefault: false,
    stopPropagation: false,
  });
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
