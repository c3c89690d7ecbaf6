import { BOOLEAN, ESCAPE_MODE, type Kind } from '../options/check';

/** The switches of `withOnBlur`, `setBlurListener` and `useOnBlur`. */
export interface SwitchOptions {
  /**
   * A press outside.
   * @default true
   */
  listenClick?: boolean | null | undefined;
  /**
   * Focus leaves: by Tab or by script, or a key goes down on an outside element.
   * @default true
   */
  listenTab?: boolean | null | undefined;
  /**
   * Escape anywhere. With `'topmost'`, only while this is the top layer; with `'unhandled'`, only if
   * nothing else has taken the key as well.
   * @default true for `withOnBlur`, 'topmost' for `useOnBlur`
   */
  listenEsc?: boolean | 'topmost' | 'unhandled' | null | undefined;
  /**
   * Nothing calls the handler while another layer is above this one, so one gesture closes one layer.
   * @default false
   */
  onlyTopmost?: boolean | null | undefined;
  /**
   * False: focus that a script or a screen reader moves is no blur by itself. Tab and keys still are.
   * @default true
   */
  detectFocusMoves?: boolean | null | undefined;
  /**
   * False: a frame that takes focus is no blur.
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
