import type { Tally } from './tally';

type Props = Record<string, unknown>;

/** A wrapper, a class instance beneath it, or whatever was handed to `wrappedRef`. */
export interface Instance {
  props?: Props;
  instanceRef?: Instance | null;
  getInstance?(): Instance | null;
  handleClickOutside?: unknown;
  setClickOutsideRef?: unknown;
}

export interface Wrapper extends Instance {
  props: Props;
  getInstance(): Instance | null;
}

export interface Settings {
  boundary?: unknown;
  checkInOutside?: unknown;
  capture?: unknown;
  detectIframes?: unknown;
}

/** What the audit is told of one `onClickOutside` instance. */
export interface Subject {
  /** Shared by all instances of the wrapped component. */
  tally: Tally;
  wrapper: Wrapper;
  config: {
    handleClickOutside?: unknown;
    setClickOutsideRef?: (() => (instance: Instance) => unknown) | false | null;
    eventTypes?: unknown;
    outsideClickIgnoreClass?: unknown;
    preventDefault?: unknown;
    stopPropagation?: unknown;
  };
  /** The four settings that may come from `setOnClickOutsideDefaults`, as this instance really has them. */
  settings: Settings;
}
