import { describeValue } from './describeValue';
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
  "a boolean or 'topmost' or 'unhandled'",
  (value) => typeof value === 'boolean' || value === 'topmost' || value === 'unhandled',
];

export function toArray<T>(value: T | readonly T[]): T[] {
  return Array.isArray(value) ? value : [value as T];
}

export function check(api: string, name: string, value: unknown, [expected, test]: Kind): void {
  if (!test(value))
    throw new TypeError(`${api}: ${name} must be ${expected}, but got ${describeValue(value)}.`);
}

/**
 * Checks the known options; `null` and `undefined` mean the default, and so does `false` for a function.
 * Call it only where `process.env.NODE_ENV !== 'production'`, so that bundlers drop it.
 */
export function checkOptions(
  api: string,
  options: unknown,
  kinds: Record<string, Kind>,
  argument = 'options',
): void {
  const given = (options ?? {}) as Record<string, unknown>;
  check(api, argument, given, OBJECT);
  for (const name in kinds) {
    const isLeftOut = given[name] == null || (given[name] === false && kinds[name] === FUNCTION);
    if (!isLeftOut) check(api, name, given[name], kinds[name]);
  }
  warnOfSpellings(api, given, kinds);
}
