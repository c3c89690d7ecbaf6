/* eslint-disable @typescript-eslint/no-explicit-any -- only `any` matches every component's props */
import type * as React from 'react';

/** Every option also takes `null`, for its default. */
export type OrNull<Options> = { [Name in keyof Options]: Options[Name] | null };

export type PropsOf<C> = C extends new (props: infer P, ...rest: any[]) => unknown
  ? P
  : C extends (props: infer P, ...rest: any[]) => unknown
    ? P
    : never;

/** The instance that `getInstance()` reaches through nested wrappers; `Wrapper` if `C` has none. */
export type Innermost<C, Wrapper> = C extends new (...args: any[]) => infer Instance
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
