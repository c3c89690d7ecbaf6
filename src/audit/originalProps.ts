import { IGNORE_CLASS_NAME } from '../options/ignoreClassName';
import type { Subject } from './subject';

/** The original's defaults for the props whose config keys it ignored. */
const DEFAULTS = {
  eventTypes: ['mousedown', 'touchstart'],
  outsideClickIgnoreClass: IGNORE_CLASS_NAME,
  preventDefault: false,
  stopPropagation: false,
};

export type ConfigKey = keyof typeof DEFAULTS;

const DEFAULT_PROPS_ORDER = [
  'eventTypes',
  'excludeScrollbar',
  'outsideClickIgnoreClass',
  'preventDefault',
  'stopPropagation',
];

/** React adds default props after the given ones, and in order. So one that comes too early was given. */
function isGiven(props: object, name: ConfigKey): boolean {
  const names = Object.keys(props);
  const addedBefore = DEFAULT_PROPS_ORDER.slice(0, DEFAULT_PROPS_ORDER.indexOf(name));
  return addedBefore.some((other) => names.indexOf(other) > names.indexOf(name));
}

/** Whether the value that the wrapper goes by is the config's. */
export function comesFromConfig({ wrapper: { props }, config }: Subject, name: ConfigKey): boolean {
  if (config[name] == null) return false;
  return props[name] === null || (props[name] === config[name] && !isGiven(props, name));
}

/** The prop as the original's wrapper would have had it. */
export function originalProp(subject: Subject, name: ConfigKey): unknown {
  const value = subject.wrapper.props[name];
  return value !== null && comesFromConfig(subject, name) ? DEFAULTS[name] : value;
}

export function originalEventTypes(subject: Subject): string[] {
  const types = originalProp(subject, 'eventTypes') ?? DEFAULTS.eventTypes;
  return [...new Set(([] as unknown[]).concat(types).map(String))];
}
