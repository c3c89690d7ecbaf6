import React from 'react';
import type { ComponentType } from 'react';
import { BlurWatcher } from '../../blur/blurWatcher';
import { noteCommit, noteRender } from '../../blur/waits';
import { toArray } from '../../options/check';
import type { Rules } from '../../watch/rules';
import { TreeBoundary } from '../../watch/treeBoundary';
import { createMountState, isUnmounting, noteUnmount } from '../mounting';
import { namedBoundary } from '../namedBoundary';
import { finishWrapper } from '../statics';
import { debug, debugDecision } from './debug';
import { API, readListener, readOptions, type BlurListener } from './options';
import type { InjectedOnBlurProps, OnBlurClass, WithOnBlurOptions } from './types';
import type { Instance, Props } from '../../react-tree/instance';
import { checkComponent, innermost, isClass, displayNameOf, type Wrappable } from '../wrapping';
import type { PropsOf } from '../wrapping.types';

/**
 * Gives a component the prop `setBlurListener`. Its callback fires for a click outside, when focus leaves, and on
 * Escape.
 * A drop-in replacement for react-onblur.
 */
export function withOnBlur(
  options?: WithOnBlurOptions | null,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every component's props
): <C extends ComponentType<any>>(Component: C) => OnBlurClass<PropsOf<C>, C>;
export function withOnBlur(options?: WithOnBlurOptions | null): (Component: Wrappable) => unknown {
  const settings = options || {};
  const defaults = readOptions(settings);

  return (Component) => {
    checkComponent(API, Component);
    if (!defaults.listenClick && !defaults.listenTab && !defaults.listenEsc) return Component;
    const displayName = `WithOnBlur(${displayNameOf(Component)})`;
    const takesRef = isClass(Component);

    class WithOnBlur extends React.PureComponent<Props> {
      instanceRef: Instance | null = null;
      private watcher = new BlurWatcher();
      private mountState = createMountState();
      private listener?: BlurListener;

      getInstance(): Instance | null {
        return takesRef ? innermost(this.instanceRef) : this;
      }

      setBlurListener: InjectedOnBlurProps['setBlurListener'] = (callbackOrOptions, once) => {
        try {
          this.listener = readListener(callbackOrOptions, once, defaults);
        } catch (error) {
          console.error((error as Error).message);
          return false;
        }
        this.restart();
        return true;
      };

      unsetBlurListener = (): void => {
        if (!isUnmounting(this.mountState)) this.listener = undefined;
        this.restart();
      };

      private setInstanceRef = (instance: Instance | null): void => {
        this.instanceRef = instance;
      };

      private rules({ onBlur, once, checkInOutside, getRootNode }: BlurListener): Rules {
        const { eventTypes, outsideClickIgnoreClass, excludeScrollbar } = settings;
        return {
          name: displayName,
          boundary: getRootNode ? namedBoundary(this, () => getRootNode(this)) : new TreeBoundary(this),
          types: toArray(eventTypes ?? 'mousedown'),
          ignoredClasses: outsideClickIgnoreClass || [],
          capture: true,
          excludeScrollbar,
          checkInOutside,
          handler: (event) => {
            // First, so that the callback can start listening again.
            if (once) this.unsetBlurListener();
            onBlur.call(this, event);
          },
        };
      }

      private sync(): void {
        const { listener, mountState } = this;
        if (listener && mountState.isMounted) this.watcher.watchBlur(this.rules(listener), listener);
        else this.watcher.stop();
      }

      /** Enables or disables the watcher. If it is enabled, it becomes the newest layer. */
      private restart(): void {
        if (settings.debug) debug(this.mountState.isMounted && this.listener ? 'listening' : 'not listening');
        this.watcher.renew();
        this.sync();
      }

      override componentDidMount(): void {
        if (settings.debug) this.watcher.onDecision = debugDecision;
        noteCommit(this);
        this.mountState.isMounted = true;
        this.restart();
      }

      override componentDidUpdate(): void {
        noteCommit(this);
        this.sync();
      }

      override componentWillUnmount(): void {
        noteUnmount(this.mountState, this);
        this.restart();
      }

      override render(): React.ReactNode {
        noteRender(this);
        const { setBlurListener, unsetBlurListener } = this;
        const props: Props = Object.assign({}, this.props, { setBlurListener, unsetBlurListener });
        if (takesRef) props.ref = this.setInstanceRef;
        return React.createElement(Component, props);
      }
    }

    finishWrapper(WithOnBlur, Component, {
      displayName,
      WrappedComponent: Component,
    });
    return WithOnBlur;
  };
}
