import { IGNORE_CLASS_NAME } from '../../options/ignoreClassName';
import type { Subject } from '../subject';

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

/**
 * React adds the missing default props together and in order, after the given ones. This is only a guess, as a
 * caller may pass the same props last and in that order.
 */
function standsAmongDefaults(props: object, name: ConfigKey): boolean {
  const names = Object.keys(props);
  const fromHere = names.slice(names.indexOf(name));
  return DEFAULT_PROPS_ORDER.filter((one) => fromHere.includes(one)).every(
    (one, index) => one === fromHere[index],
  );
}

/** Whether the value that the wrapper goes by is the config's. */
export function comesFromConfig({ wrapper: { props }, config }: Subject, name: ConfigKey): boolean {
  const value = props[name] ?? config[name];
  if (value == null || value !== config[name]) return false;
  // A string or a boolean may equal the config's and still have been passed as a prop.
  return props[name] === null || Array.isArray(value) || standsAmongDefaults(props, name);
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
