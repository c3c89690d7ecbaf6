import { createWatcher, type Watcher } from '../core/watcher';
import { PRESS_OPTIONS, pressRules } from './pressRules';
import type { UseOutsideClickOptions } from './types';
import { REFS, useWatcher } from './useWatcher';

/** Calls `handler` once for each press that goes down and comes up outside. Returns a stable callback ref. */
export function useOutsideClick<T extends Element = HTMLElement>(
  options: UseOutsideClickOptions,
): (element: T | null) => void {
  return useWatcher<T, Watcher>(createWatcher, options, (boundary) => {
    const rules = pressRules(
      'useOutsideClick',
      options,
      'handler',
      Object.assign({ ref: REFS }, PRESS_OPTIONS),
      boundary,
    );
    return (watch) => watch(rules);
  });
}
