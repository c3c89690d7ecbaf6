/* eslint-disable @typescript-eslint/no-explicit-any -- code typed for @types/react-onclickoutside relies on these */
import type * as React from 'react';
import type { OrFalse } from '../../options/orFalse';
import type { Innermost, InnermostClass, ManagedProps, OrNull } from '../wrapping.types';

export interface HandleClickOutside<T> {
  handleClickOutside: React.MouseEventHandler<T>;
}

interface ListeningOptions {
  /**
   * One DOM event name, or several.
   * @default ['mousedown', 'touchstart']
   */
  eventTypes?: string | readonly string[] | undefined;
  /**
   * Ignore clicks on a scrollbar.
   * @default false
   */
  excludeScrollbar?: boolean | undefined;
  /**
   * An element with this class, and its DOM descendants, count as inside.
   * @default 'ignore-react-onclickoutside'
   */
  outsideClickIgnoreClass?: string | readonly string[] | undefined;
  /**
   * Call `preventDefault()` on the events that reach the handler.
   * @default false
   */
  preventDefault?: boolean | undefined;
  /**
   * Call `stopPropagation()` on the events that reach the handler.
   * @default false
   */
  stopPropagation?: boolean | undefined;
}

export interface ConfigObject extends ListeningOptions {
  /**
   * Called once after the first render, with the instance; returns the handler.
   * @default the `handleClickOutside` prop, else the instance's method
   */
  handleClickOutside?: ((instance: any) => unknown) | undefined;
  /**
   * Gives the node that counts as inside: `() => (instance) => node`.
   * @default the instance's `setClickOutsideRef` method, else all that it renders
   */
  setClickOutsideRef?: (() => (instance: any) => Node | null | undefined) | undefined;
  /**
   * Decides whether a target counts as outside: return true if it does.
   * @default none
   */
  checkInOutside?: ((node: HTMLElement, isOutside: boolean, instance: any) => unknown) | undefined;
  /**
   * What counts as inside.
   * - `'tree'`: everything that the component renders, including portals.
   * - `'node'`: only `componentNode` and its DOM descendants.
   * - `'legacy'`: the rule of react-onclickoutside. It is like `'node'`, and also ignores a target that was removed.
   * @default 'tree'
   */
  boundary?: 'tree' | 'node' | 'legacy' | undefined;
  /**
   * Listen in the capture phase, so `stopPropagation` elsewhere can't hide a click.
   * @default false
   */
  capture?: boolean | undefined;
  /**
   * Also fire for a click in an outside iframe, with the window's `blur` event.
   * @default false
   */
  detectIframes?: boolean | undefined;
}

/** What `onClickOutside` takes. */
export type Config = OrNull<
  OrFalse<ConfigObject, 'handleClickOutside' | 'setClickOutsideRef' | 'checkInOutside'>
>;

export interface InjectedOnClickOutProps {
  disableOnClickOutside(): void;
  enableOnClickOutside(): void;
}

export type WithoutInjectedClickOutProps<P> = Pick<P, Exclude<keyof P, keyof InjectedOnClickOutProps>>;

/** The props that the wrapper adds to the component's own. */
export interface AdditionalProps extends ListeningOptions {
  /**
   * Gets the native event, in place of the instance's method.
   * @default none
   */
  handleClickOutside?: ((event: any) => void) | undefined;
  /**
   * Disables the handler.
   * @default false
   */
  disableOnClickOutside?: boolean | undefined;
}

export type ComponentConstructor<P> = React.ComponentType<P>;

export interface ClickOutComponentClass<P> extends React.ComponentClass<P> {
  new (props: P, context?: any): React.Component<P, React.ComponentState> & HandleClickOutside<any>;
}

export type OnClickOutProps<P> = WithoutInjectedClickOutProps<P> & AdditionalProps;

/**
 * Whether `P` is known to have no `wrappedRef`. Asked in this way, TypeScript answers at once for the `T` of
 * a user's generic function; `P extends …` it leaves open. `C &` makes it wait for a component.
 */
type LacksWrappedRef<P, C> = C & { has: { [Name in keyof P]: true } } extends {
  has: { wrappedRef?: false; [name: string]: unknown };
}
  ? true
  : false;

/** A function component is given `wrappedRef`, so its callers need not pass it. */
type WithoutWrappedRef<P, C> = C extends new (...args: any[]) => unknown
  ? P
  : LacksWrappedRef<P, C> extends true
    ? P
    : P extends { wrappedRef: unknown }
      ? Omit<P, 'wrappedRef'>
      : P;

type WrapperProps<P, C> = OnClickOutProps<WithoutWrappedRef<ManagedProps<C, P>, C>>;

export interface WrapperClass<P, C> {
  // `OrFalse` explains these signatures.
  new (): WrapperInstance<P, C>;
  new <False extends false>(): React.Component<OrFalse<WrapperProps<P, C>, 'handleClickOutside', False>> &
    Omit<WrapperInstance<P, C>, keyof React.Component>;
  new (props: WrapperProps<P, C>): WrapperInstance<P, C>;
  displayName?: string;
  /** The innermost wrapped component. */
  getClass(): InnermostClass<C>;
}

/**
 * `P`, but not inferred from here (`NoInfer` needs TypeScript 5.4). With @types/react 16 and 17, an expected
 * `ComponentClass<OnClickOutProps<T>>` would give `OnClickOutProps<T>` for it, in place of `T`.
 */
type NotInferred<P, C> = [P][C extends unknown ? 0 : never];

export interface WrapperInstance<P, C>
  extends React.Component<WrapperProps<NotInferred<P, C>, C>>, InjectedOnClickOutProps {
  /** The innermost class instance; the wrapper itself for a function component. */
  getInstance(): Innermost<C, WrapperInstance<P, C>>;
  /** The wrapped instance, or what a function component gave to `wrappedRef`. */
  instanceRef: C extends new (...args: any[]) => infer Instance ? Instance | null : unknown;
  /** The named node, else the first DOM node rendered. */
  readonly componentNode: HTMLElement | null;
}
