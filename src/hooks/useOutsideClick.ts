import { FUNCTION, type OrFalse } from '../options/check';
import { Watcher } from '../watch/watcher';
import { checkHookOptions, handlerOf, PRESS_OPTIONS, pressRules } from './pressRules';
import { REFS } from './refBoundary';
import type { UseOutsideClickOptions } from './types';
import { useWatcher } from './useWatcher';

const API = 'useOutsideClick';

/** Calls `handler` once for each press that goes down and comes up outside. Returns a stable callback ref. */
export function useOutsideClick<T extends Element = HTMLElement>(
  options: OrFalse<UseOutsideClickOptions, 'handler' | 'checkInOutside'>,
): (element: T | null) => void {
  if (process.env.NODE_ENV !== 'production')
    checkHookOptions(API, options, PRESS_OPTIONS, { handler: FUNCTION, ref: REFS });
  const handler = handlerOf(API, options, 'handler');
  return useWatcher(Watcher, options, (watcher, boundary) =>
    watcher.watch(pressRules(API, handler, options, boundary)),
  );
}
