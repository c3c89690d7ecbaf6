import React from 'react';
// Published types can't name the default import, which needs esModuleInterop.
import type { Component } from 'react';
import { FUNCTION } from '../options/check';
import type { OrFalse } from '../options/orFalse';
import { TreeBoundary } from '../watch/treeBoundary';
import { Watcher } from '../watch/watcher';
import { checkHookOptions, handlerOf, PRESS_OPTIONS, pressRules } from './pressRules';
import type { ClickOutsideProps } from './types';

const API = 'ClickOutside';

export interface ClickOutside extends Component<ClickOutsideProps> {
  componentDidMount(): void;
  componentDidUpdate(): void;
  componentWillUnmount(): void;
}

/** Fires `onClick` once for each click or tap that begins and ends outside its children. It adds no element. */
// A class, as it is the instance in the React tree that marks the children as inside.
export const ClickOutside = class ClickOutside extends React.Component<ClickOutsideProps> {
  private watcher = new Watcher();

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    const { props } = this;
    if (process.env.NODE_ENV !== 'production')
      checkHookOptions(API, props, PRESS_OPTIONS, { onClick: FUNCTION });
    // A boundary holds nodes, so it is kept only while the watcher is enabled.
    const { rules } = this.watcher;
    const boundary = rules?.boundary || new TreeBoundary(this);
    this.watcher.watch(pressRules(API, handlerOf(API, props, 'onClick'), props, boundary));
  }

  override componentWillUnmount(): void {
    this.watcher.stop();
  }

  override render(): React.ReactNode {
    const { children = null } = this.props;
    return children;
  }
} as {
  // `OrFalse` explains these signatures. The type has no name, as users' own declarations could not import it.
  new (props: ClickOutsideProps, context: unknown): ClickOutside;
  new <False extends false>(
    props: never,
  ): Component<OrFalse<ClickOutsideProps, 'onClick' | 'checkInOutside', False>>;
  new (props: ClickOutsideProps): ClickOutside;
  prototype: ClickOutside;
  contextType?: typeof Component.contextType;
};
