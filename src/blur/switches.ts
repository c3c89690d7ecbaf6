import { BOOLEAN, ESCAPE_MODE, type Kind } from '../options/check';

export type EscapeMode = boolean | 'topmost' | 'unhandled';

/** What the blur APIs answer. */
export interface Switches {
  listenClick: boolean;
  listenTab: boolean;
  listenEsc: EscapeMode;
  detectFocusMoves: boolean;
  detectIframes: boolean;
}

export const ALL_ON: Switches = {
  listenClick: true,
  listenTab: true,
  listenEsc: true,
  detectFocusMoves: true,
  detectIframes: true,
};

/** For the option checks of development builds. */
export const SWITCH_KINDS: Record<keyof Switches, Kind> = {
  listenClick: BOOLEAN,
  listenTab: BOOLEAN,
  listenEsc: ESCAPE_MODE,
  detectFocusMoves: BOOLEAN,
  detectIframes: BOOLEAN,
};
