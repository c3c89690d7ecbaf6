import { BOOLEAN, ESCAPE_MODE, type Kind } from '../options/check';

/** The options that `withOnBlur`, `setBlurListener` and `useOnBlur` share. */
export interface SwitchOptions {
  /**
   * Fire for a click or tap outside.
   * @default true
   */
  listenClick?: boolean | null | undefined;
  /**
   * Fire when Tab or a script moves focus outside, or a key is pressed on an outside element.
   * @default true
   */
  listenTab?: boolean | null | undefined;
  /**
   * Fire for Escape anywhere. With `'topmost'`, only while this is the top layer. With `'unhandled'`, only if
   * in addition nothing else has handled the key.
   * @default true for `withOnBlur`, 'topmost' for `useOnBlur`
   */
  listenEsc?: boolean | 'topmost' | 'unhandled' | null | undefined;
  /**
   * Don't fire while another layer is above this one, so that one click or key press closes one layer.
   * @default false
   */
  onlyTopmost?: boolean | null | undefined;
  /**
   * If false, don't fire when a script or a screen reader moves focus. Tab and other keys still count.
   * @default true
   */
  detectFocusMoves?: boolean | null | undefined;
  /**
   * If false, don't fire when an iframe takes focus.
   * @default true
   */
  detectIframes?: boolean | null | undefined;
}

/** The same, with the defaults filled in. */
export type Switches = { [Name in keyof SwitchOptions]-?: NonNullable<SwitchOptions[Name]> };

export const DEFAULT_SWITCHES: Switches = {
  listenClick: true,
  listenTab: true,
  listenEsc: true,
  detectFocusMoves: true,
  detectIframes: true,
  onlyTopmost: false,
};

/** For the option checks of development builds. */
export const SWITCH_KINDS: Record<keyof Switches, Kind> = {
  listenClick: BOOLEAN,
  listenTab: BOOLEAN,
  listenEsc: ESCAPE_MODE,
  detectFocusMoves: BOOLEAN,
  detectIframes: BOOLEAN,
  onlyTopmost: BOOLEAN,
};
