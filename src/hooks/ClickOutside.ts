import React from 'react';
import { FUNCTION, type OrFalse } from '../options/check';
import { TreeBoundary } from '../watch/treeBoundary';
import { Watcher } from '../watch/watcher';
import { checkHookOptions, handlerOf, PRESS_OPTIONS, pressRules } from './pressRules';
import type { ClickOutsideProps } from './types';

const API = 'ClickOutside';

type Props<False> = OrFalse<ClickOutsideProps, 'onClick' | 'checkInOutside', False>;

/** Calls `onClick` once for each press that goes down and comes up outside its children. Adds no element. */
// A class, as it is the instance in the React tree that marks the children as inside. JSX infers `False` from a prop
// such as `onClick={condition && fn}`; anywhere else, its props are just `ClickOutsideProps`.
export class ClickOutside<False extends false = never> extends React.Component<Props<False>> {
  /** @internal */
  private watcher = new Watcher();

  constructor(props: Props<False>);
  constructor(props: ClickOutsideProps);
  constructor(props: Props<False>) {
    super(props);
  }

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
