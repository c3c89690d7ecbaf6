import { BlurWatcher, type Switches } from '../blur/blurWatcher';
import { BOOLEAN, ESCAPE_MODE, REFS } from '../options/check';
import { withDefaults } from '../options/defaults';
import { checkHookOptions, handlerOf, pressRules } from './pressRules';
import type { UseOnBlurOptions } from './types';
import { useWatcher } from './useWatcher';

const API = 'useOnBlur';

const OPTIONS = { ref: REFS, listenClick: BOOLEAN, listenTab: BOOLEAN, listenEsc: ESCAPE_MODE };
const DEFAULTS: Switches = { listenClick: true, listenTab: true, listenEsc: 'topmost' };

/** Calls `onBlur` for a press outside, when focus leaves, and on Escape. Returns a stable callback ref. */
export function useOnBlur<T extends Element = HTMLElement>(
  options: UseOnBlurOptions,
): (element: T | null) => void {
  if (process.env.NODE_ENV !== 'production') checkHookOptions(API, options, OPTIONS);
  const handler = handlerOf(API, options, 'onBlur');
  const { enabled, outsideClickIgnoreClass, checkInOutside } = options;
  return useWatcher(BlurWatcher, options, (watcher, boundary) => {
    const rules = pressRules(API, handler, { enabled, outsideClickIgnoreClass, checkInOutside }, boundary);
    watcher.watchBlur(rules, withDefaults(options, DEFAULTS));
  });
}
