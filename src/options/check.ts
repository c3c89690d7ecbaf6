import { warnOfSpellings } from './warnings';

/** What an option must be, in words and as a test. */
export type Kind = [expected: string, test: (value: unknown) => boolean];

export type Names = string | readonly string[];

export const BOOLEAN: Kind = ['a boolean', (value) => typeof value === 'boolean'];
export const FUNCTION: Kind = ['a function', (value) => typeof value === 'function'];
export const OBJECT: Kind = ['an object', (value) => typeof value === 'object' && !Array.isArray(value)];
export const NAMES: Kind = [
  'a string or an array of strings',
  (value) => toArray(value).every((name) => typeof name === 'string'),
];
export const ESCAPE_MODE: Kind = [
  "a boolean or 'topmost'",
  (value) => typeof value === 'boolean' || value === 'topmost',
];

export function toArray<T>(value: T | readonly T[]): T[] {
  return Array.isArray(value) ? value : [value as T];
}

export function check(api: string, name: string, value: unknown, [expected, test]: Kind): void {
  if (!test(value)) {
    throw new TypeError(
      `${api}: ${name} must be ${expected}, but got ${value == null ? value : typeof value}.`,
    );
  }
}

/** Checks the known options and fills in `defaults`. `null` and `undefined` mean the default. */
export function readOptions<Options extends object, Defaults extends object>(
  api: string,
  options: Options | null | undefined,
  kinds: Record<string, Kind>,
  defaults: Defaults,
  argument = 'options',
): Omit<Options, keyof Defaults> & Defaults {
  const given = (options ?? {}) as Record<string, unknown>;
  const read = Object.assign({}, defaults) as Record<string, unknown>;
  check(api, argument, given, OBJECT);
  for (const name in kinds) {
    if (given[name] != null) check(api, name, (read[name] = given[name]), kinds[name]);
  }
  if (process.env.NODE_ENV !== 'production') warnOfSpellings(api, given, kinds);
  return read as Omit<Options, keyof Defaults> & Defaults;
}
