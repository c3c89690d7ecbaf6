import { BlurWatcher } from '../blur/blurWatcher';
import { DEFAULT_SWITCHES, SWITCH_KINDS, type Switches } from '../blur/switches';
import { noteCommit, noteRender } from '../blur/waits';
import { FUNCTION } from '../options/check';
import type { OrFalse } from '../options/orFalse';
import { withDefaults } from '../options/defaults';
import { checkHookOptions, handlerOf, pressRules } from './pressRules';
import { REFS } from './refBoundary';
import type { UseOnBlurOptions } from './types';
import { useWatcher } from './useWatcher';

const API = 'useOnBlur';

const DEFAULTS: Switches = /* @__PURE__ */ withDefaults<Switches>({ listenEsc: 'topmost' }, DEFAULT_SWITCHES);

/** Fires `onBlur` for a click or tap outside, when focus leaves, and on Escape. Returns a stable callback ref. */
export function useOnBlur<T extends Element = HTMLElement, False extends false = false>(
  options: OrFalse<UseOnBlurOptions, 'onBlur' | 'checkInOutside', False>,
): (element: T | null) => void;
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- `OrFalse` explains the two signatures
export function useOnBlur<T extends Element = HTMLElement, _False extends false = false>(
  options: UseOnBlurOptions,
): (element: T | null) => void;
export function useOnBlur(
  options: OrFalse<UseOnBlurOptions, 'onBlur' | 'checkInOutside'>,
): (element: Element | null) => void {
  if (process.env.NODE_ENV !== 'production')
    checkHookOptions(API, options, SWITCH_KINDS, { onBlur: FUNCTION, ref: REFS });
  const handler = handlerOf(API, options, 'onBlur');
  const { enabled, eventTypes, outsideClickIgnoreClass, checkInOutside } = options;
  noteRender(options);
  return useWatcher(BlurWatcher, options, (watcher, boundary) => {
    noteCommit(options);
    const rules = pressRules(
      API,
      handler,
      { enabled, eventTypes, outsideClickIgnoreClass, checkInOutside },
      boundary,
    );
    if (rules) watcher.watchBlur(rules, withDefaults(options, DEFAULTS));
    else watcher.stop();
  });
}
