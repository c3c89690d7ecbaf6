import { BlurWatcher } from '../blur/blurWatcher';
import { DEFAULT_SWITCHES, SWITCH_KINDS, type Switches } from '../blur/switches';
import { REFS } from '../options/check';
import { withDefaults } from '../options/defaults';
import { checkHookOptions, handlerOf, pressRules } from './pressRules';
import type { UseOnBlurOptions } from './types';
import { useWatcher } from './useWatcher';

const API = 'useOnBlur';

const DEFAULTS: Switches = /* @__PURE__ */ withDefaults<Switches>({ listenEsc: 'topmost' }, DEFAULT_SWITCHES);

/** Calls `onBlur` for a press outside, when focus leaves, and on Escape. Returns a stable callback ref. */
export function useOnBlur<T extends Element = HTMLElement>(
  options: UseOnBlurOptions,
): (element: T | null) => void {
  if (process.env.NODE_ENV !== 'production') checkHookOptions(API, options, SWITCH_KINDS, { ref: REFS });
  const handler = handlerOf(API, options, 'onBlur');
  const { enabled, outsideClickIgnoreClass, checkInOutside } = options;
  return useWatcher(BlurWatcher, options, (watcher, boundary) => {
    const rules = pressRules(API, handler, { enabled, outsideClickIgnoreClass, checkInOutside }, boundary);
    if (rules) watcher.watchBlur(rules, withDefaults(options, DEFAULTS));
    else watcher.stop();
  });
}
