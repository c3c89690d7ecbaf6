/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches every component's props */
import type * as React from 'react';

/** Every option also takes `null`, for its default. */
export type OrNull<Options> = { [Name in keyof Options]: Options[Name] | null };

export type PropsOf<C> = C extends new (props: infer P, ...rest: any[]) => unknown
  ? P
  : C extends (props: infer P, ...rest: any[]) => unknown
    ? P
    : never;

type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * The props that `propTypes` declares. One typed `any` would declare every name, and so turn off all checks.
 * It does in React's own types before 19, which is where they stop describing `propTypes`.
 */
type DeclaredNames<Types> = string extends keyof Types
  ? IsAny<React.ComponentClass['propTypes']> extends true
    ? never
    : keyof Types
  : keyof Types;

/** Props that only `propTypes` declares are accepted. */
type WithPropTypes<C, P> = C extends { propTypes: infer Types }
  ? P & { [Name in Exclude<DeclaredNames<Types>, keyof P>]?: any }
  : P;

/** Props that have a default are optional. */
type WithDefaults<C, P> = C extends { defaultProps: infer Defaults }
  ? P extends unknown
    ? string extends keyof P
      ? P
      : Omit<P, keyof Defaults> & Partial<Pick<P, keyof P & keyof Defaults> & Omit<Defaults, keyof P>>
    : never
  : P;

type WithStatics<C, P> = WithDefaults<C, WithPropTypes<C, P>>;

/**
 * The props that JSX asks of a caller. React's `LibraryManagedAttributes` says the same, but no one
 * name reaches it in both early and late versions of @types/react.
 */
export type ManagedProps<C, P> =
  C extends React.MemoExoticComponent<infer Inner>
    ? WithStatics<Inner, P>
    : C extends React.LazyExoticComponent<infer Inner>
      ? WithStatics<Inner extends React.MemoExoticComponent<infer Memoized> ? Memoized : Inner, P>
      : WithStatics<C, P>;

/** The instance that `getInstance()` reaches through nested wrappers; `Wrapper` if `C` has none. */
export type Innermost<C, Wrapper> =
  IsAny<C> extends true
    ? any
    : C extends new (...args: any[]) => infer Instance
      ? Instance extends { getInstance(): infer Inner }
        ? Inner
        : Instance
      : Wrapper;

export type InnermostClass<C> = C extends { getClass(): infer Inner } ? Inner : C;

type NotHoisted =
  | keyof React.ComponentClass
  | keyof React.MemoExoticComponent<any>
  | 'contextTypes'
  | 'childContextTypes'
  | 'prototype'
  | 'getClass'
  | 'WrappedComponent';

export type StaticsOf<C> = Omit<C, NotHoisted>;
