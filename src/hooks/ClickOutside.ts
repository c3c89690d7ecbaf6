import React from 'react';
import { FUNCTION, type OrFalse } from '../options/check';
import { TreeBoundary } from '../watch/treeBoundary';
import { Watcher } from '../watch/watcher';
import { checkHookOptions, handlerOf, PRESS_OPTIONS, pressRules } from './pressRules';
import type { ClickOutsideProps } from './types';

const API = 'ClickOutside';

// A class, as it is the instance in the React tree that marks the children as inside.
class ClickOutside extends React.Component<ClickOutsideProps> {
  /** @internal */
  private watcher = new Watcher();

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    const { props } = this;
    if (process.env.NODE_ENV !== 'production')
      checkHookOptions(API, props, PRESS_OPTIONS, { onClick: FUNCTION });
    // A boundary holds nodes, so it lives only as long as the listening.
    const { rules } = this.watcher;
    const boundary = rules?.boundary ?? new TreeBoundary(this);
    this.watcher.watch(pressRules(API, handlerOf(API, props, 'onClick'), props, boundary));
  }

  override componentWillUnmount(): void {
    this.watcher.stop();
  }

  override render(): React.ReactNode {
    const { children = null } = this.props;
    return children;
  }
}

/** JSX tries these in order. */
interface ClickOutsideClass extends Pick<typeof ClickOutside, keyof typeof ClickOutside> {
  new (props: ClickOutsideProps, context: unknown): ClickOutside;
  /** For `onClick={condition && fn}`. A subclass passes over a signature that has a type parameter. */
  new <False extends false>(): React.Component<
    OrFalse<ClickOutsideProps, 'onClick' | 'checkInOutside', False>
  >;
  /** Last, for code that derives its own types from this one. */
  new (props: ClickOutsideProps): ClickOutside;
}

/** Calls `onClick` once for each press that goes down and comes up outside its children. Adds no element. */
const Exported = ClickOutside as ClickOutsideClass;
type Exported = ClickOutside;
export { Exported as ClickOutside };
