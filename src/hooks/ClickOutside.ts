import React from 'react';
import type { Rules } from '../core/rules';
import { createWatcher } from '../core/watcher';
import { treeBoundary } from '../react-tree/treeBoundary';
import { PRESS_OPTIONS, pressRules } from './pressRules';
import type { ClickOutsideProps } from './types';

/** Calls `onClick` once for each press that goes down and comes up outside its children. Adds no element. */
// A class, as it is the instance in the React tree that marks the children as inside.
export class ClickOutside extends React.Component<ClickOutsideProps> {
  /** @internal */
  private watch = createWatcher();

  /** @internal */
  private rules(): Rules | false {
    return pressRules('ClickOutside', this.props, 'onClick', PRESS_OPTIONS, treeBoundary(this));
  }

  override componentDidMount(): void {
    this.watch(this.rules());
  }

  override componentDidUpdate(): void {
    this.watch(this.rules());
  }

  override componentWillUnmount(): void {
    this.watch();
  }

  override render(): React.ReactNode {
    return this.props.children ?? null;
  }
}
