import { withDefaults } from '../../options/defaults';
import { checkDefaults } from './options';
import type { Config } from './types';

/** The config keys that can be given a default for the whole page. */
export type PageDefaults = Pick<Config, 'boundary' | 'checkInOutside' | 'capture' | 'detectIframes'>;

const BUILT_IN: PageDefaults = {
  boundary: 'tree',
  checkInOutside: false,
  capture: false,
  detectIframes: false,
};

/** All copies of the package on a page keep the defaults under this global symbol. So their shape must not change. */
const KEY = /* @__PURE__ */ Symbol.for('react-onoutside.defaults');

/** `globalThis` is newer than ES2017. An old server has neither, and no use for the defaults. */
function globalObject(): object {
  if (typeof globalThis !== 'undefined') return globalThis;
  return typeof window === 'undefined' ? {} : window;
}

export function currentDefaults(): PageDefaults {
  return Reflect.get(globalObject(), KEY) || BUILT_IN;
}

/**
 * Sets default options for every `onClickOutside` on the page, including those in your dependencies. Call it before the
 * first render: each instance reads the defaults once, when it is created. A component's own config wins.
 *
 * Each call replaces the previous one. With no argument, it restores the built-in defaults.
 */
export function setOnClickOutsideDefaults(defaults?: PageDefaults | null): void {
  const given = defaults || {};
  if (process.env.NODE_ENV !== 'production') checkDefaults(given);
  Reflect.set(globalObject(), KEY, withDefaults(given, BUILT_IN));
}
