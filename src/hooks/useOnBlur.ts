import { createBlurWatcher, type BlurWatcher, type Switches } from '../core/blurWatcher';
import { BOOLEAN, ESCAPE_MODE, readOptions, type Kind } from '../options/check';
import { pressRules } from './pressRules';
import type { UseOnBlurOptions } from './types';
import { REFS, useWatcher } from './useWatcher';

const API = 'useOnBlur';

const SWITCHES: Record<string, Kind> = { listenClick: BOOLEAN, listenTab: BOOLEAN, listenEsc: ESCAPE_MODE };
const DEFAULTS: Switches = { listenClick: true, listenTab: true, listenEsc: 'topmost' };

/** Calls `onBlur` for a press outside, when focus leaves, and on Escape. Returns a stable callback ref. */
export function useOnBlur<T extends Element = HTMLElement>(
  options: UseOnBlurOptions,
): (element: T | null) => void {
  return useWatcher<T, BlurWatcher>(createBlurWatcher, options, (boundary) => {
    const rules = pressRules(API, options, 'onBlur', { ref: REFS }, boundary);
    const switches = readOptions(API, options, SWITCHES, DEFAULTS);
    return (watch) => watch(rules, switches);
  });
}
