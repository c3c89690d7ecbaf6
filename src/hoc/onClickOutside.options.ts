import { BOOLEAN, FUNCTION, NAMES, readOptions, type Kind, type Names } from '../options/check';
import { IGNORE_CLASS_NAME } from '../options/ignoreClassName';
import type { ConfigObject } from './onClickOutside.types';
import type { Props } from './wrapping';
import type { OrNull } from './wrapping.types';

export const API = 'onClickOutside';

/** The options that are props too. */
export interface ListeningProps {
  eventTypes: Names;
  excludeScrollbar: boolean;
  outsideClickIgnoreClass: Names;
  preventDefault: boolean;
  stopPropagation: boolean;
}

export type Config = OrNull<ConfigObject> & ListeningProps;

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

const PROPS: Record<string, Kind> = { eventTypes: NAMES, outsideClickIgnoreClass: NAMES };

export function readConfig(config: OrNull<ConfigObject> | null | undefined): Config {
  const defaults: ListeningProps = {
    eventTypes: ['mousedown', 'touchstart'],
    excludeScrollbar: false,
    outsideClickIgnoreClass: IGNORE_CLASS_NAME,
    preventDefault: false,
    stopPropagation: false,
  };
  return readOptions(API, config, CONFIG, defaults, 'config');
}

/** The listening props, with the config's values for those that are missing. */
export function readProps(props: Props, config: Config): ListeningProps {
  // Existing code passes the likes of `count && 'name'`, so these go by truthiness.
  const read = {
    eventTypes: (props.eventTypes ?? config.eventTypes) as Names,
    excludeScrollbar: !!(props.excludeScrollbar ?? config.excludeScrollbar),
    outsideClickIgnoreClass: ((props.outsideClickIgnoreClass ?? config.outsideClickIgnoreClass) ||
      '') as Names,
    preventDefault: !!(props.preventDefault ?? config.preventDefault),
    stopPropagation: !!(props.stopPropagation ?? config.stopPropagation),
  };
  const hasOwnNames =
    read.eventTypes !== config.eventTypes || read.outsideClickIgnoreClass !== config.outsideClickIgnoreClass;
  return hasOwnNames ? readOptions(API, read, PROPS, read) : read;
}
