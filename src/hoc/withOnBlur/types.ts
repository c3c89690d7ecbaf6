/* eslint-disable @typescript-eslint/no-explicit-any -- existing callbacks name whichever event type they use */
import type * as React from 'react';
import type { SwitchOptions } from '../../blur/switches';
import type { OrFalse } from '../../options/orFalse';
import type { Innermost, InnermostClass, ManagedProps, StaticsOf } from '../wrapping.types';

export interface WithOnBlurOptions extends SwitchOptions {
  /**
   * The old name of `listenClick`.
   * @default true
   */
  ifClick?: boolean | null | undefined;
  /**
   * The old name of `listenTab`.
   * @default true
   */
  ifKeyUpDown?: boolean | null | undefined;
  /**
   * The old name of `listenEsc`.
   * @default true
   */
  ifEsc?: boolean | 'topmost' | 'unhandled' | null | undefined;
  /**
   * The events that `listenClick` listens to.
   * @default 'mousedown'
   */
  eventTypes?: string | readonly string[] | null | undefined;
  /**
   * Ignore clicks on a scrollbar.
   * @default false
   */
  excludeScrollbar?: boolean | null | undefined;
  /**
   * An element with this class, and its DOM descendants, count as inside.
   * @default none
   */
  outsideClickIgnoreClass?: string | readonly string[] | null | undefined;
  /**
   * Stop listening once the handler has fired.
   * @default false
   */
  autoUnset?: boolean | null | undefined;
  /**
   * Trace decisions with `console.debug`.
   * @default false
   */
  debug?: boolean | null | undefined;
}

/** An option that is left out keeps the value given to `withOnBlur`. */
export interface BlurListenerOptions extends SwitchOptions {
  /** Gets the native event. */
  onBlur(event: Event): void;
  /**
   * Stop listening once the handler has fired.
   * @default the `autoUnset` option
   */
  once?: boolean | null | undefined;
  /**
   * Decides whether a target counts as outside: return true if it does.
   * @default none
   */
  checkInOutside?: ((node: HTMLElement, isOutside: boolean) => unknown) | null | undefined;
  /**
   * Returns the node that counts as inside.
   * @default all that the component renders
   */
  getRootNode?: ((wrapper: any) => Node | null | undefined) | null | undefined;
}

export interface InjectedOnBlurProps {
  /** Starts listening, in place of an earlier call. Returns false for a wrong argument. */
  setBlurListener(
    callbackOrOptions:
      BlurListenerOptions['onBlur'] | OrFalse<BlurListenerOptions, 'checkInOutside' | 'getRootNode'>,
    once?: boolean,
  ): boolean;
  /** Stops listening. */
  unsetBlurListener(): void;
}

type CallerProps<P> = P extends unknown ? Omit<P, keyof InjectedOnBlurProps> : never;

export interface OnBlurInstance<P, C> extends React.Component<CallerProps<ManagedProps<C, P>>> {
  /** The innermost class instance; the wrapper itself for a function component. */
  getInstance(): Innermost<C, OnBlurInstance<P, C>>;
}

export type OnBlurClass<P, C> = StaticsOf<C> & {
  new (props: CallerProps<ManagedProps<C, P>>): OnBlurInstance<P, C>;
  displayName?: string;
  WrappedComponent: C;
  /** The innermost wrapped component. */
  getClass(): InnermostClass<C>;
};
