import React from 'react';
import { TreeBoundary } from '../watch/treeBoundary';
import { Watcher } from '../watch/watcher';
import { checkHookOptions, handlerOf, PRESS_OPTIONS, pressRules } from './pressRules';
import type { ClickOutsideProps } from './types';

const API = 'ClickOutside';

/** Calls `onClick` once for each press that goes down and comes up outside its children. Adds no element. */
// A class, as it is the instance in the React tree that marks the children as inside.
export class ClickOutside extends React.Component<ClickOutsideProps> {
  /** @internal */
  private watcher = new Watcher();
  /** @internal */
  private boundary = new TreeBoundary(this);

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    const { props } = this;
    if (process.env.NODE_ENV !== 'production') checkHookOptions(API, props, PRESS_OPTIONS);
    this.watcher.watch(pressRules(API, handlerOf(API, props, 'onClick'), props, this.boundary));
  }

  override componentWillUnmount(): void {
    this.watcher.watch();
  }

  override render(): React.ReactNode {
    return this.props.children ?? null;
  }
}
