import type { Instance, Props } from '../react-tree/instance';
import type { Tally } from './tally';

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
