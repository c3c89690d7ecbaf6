import { FUNCTION } from '../options/check';
import type { OrFalse } from '../options/orFalse';
import { Watcher } from '../watch/watcher';
import { checkHookOptions, handlerOf, PRESS_OPTIONS, pressRules } from './pressRules';
import { REFS } from './refBoundary';
import type { UseOutsideClickOptions } from './types';
import { useWatcher } from './useWatcher';

const API = 'useOutsideClick';

/** Fires `handler` once for each click or tap that begins and ends outside. Returns a stable callback ref. */
export function useOutsideClick<T extends Element = HTMLElement, False extends false = false>(
  options: OrFalse<UseOutsideClickOptions, 'handler' | 'checkInOutside', False>,
): (element: T | null) => void;
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `OrFalse` explains the two signatures
export function useOutsideClick<T extends Element = HTMLElement, _False extends false = false>(
  options: UseOutsideClickOptions,
): (element: T | null) => void;
export function useOutsideClick(
  options: OrFalse<UseOutsideClickOptions, 'handler' | 'checkInOutside'>,
): (element: Element | null) => void {
  if (process.env.NODE_ENV !== 'production')
    checkHookOptions(API, options, PRESS_OPTIONS, { handler: FUNCTION, ref: REFS });
  const handler = handlerOf(API, options, 'handler');
  return useWatcher(Watcher, options, (watcher, boundary) =>
    watcher.watch(pressRules(API, handler, options, boundary)),
  );
}
