import React from 'react';
import { createBlurWatcher, type Switches } from '../core/blurWatcher';
import type { Rules } from '../core/rules';
import {
  BOOLEAN,
  check,
  ESCAPE_MODE,
  FUNCTION,
  NAMES,
  readOptions,
  toArray,
  type Kind,
  type Names,
} from '../options/check';
import { treeBoundary } from '../react-tree/treeBoundary';
import { namedBoundary } from './namedBoundary';
import { hide, isLeaving, type Presence } from './presence';
import type {
  BlurListenerOptions,
  InjectedOnBlurProps,
  OnBlurClass,
  WithOnBlurOptions,
} from './withOnBlur.types';
import {
  checkComponent,
  finishWrapper,
  innermost,
  isClass,
  nameOf,
  type Instance,
  type Props,
  type Wrappable,
} from './wrapping';
import type { PropsOf } from './wrapping.types';

const API = 'withOnBlur';

const OPTIONS: Record<string, Kind> = {
  listenClick: BOOLEAN,
  listenTab: BOOLEAN,
  listenEsc: ESCAPE_MODE,
  ifClick: BOOLEAN,
  ifKeyUpDown: BOOLEAN,
  ifEsc: ESCAPE_MODE,
  eventTypes: NAMES,
  excludeScrollbar: BOOLEAN,
  outsideClickIgnoreClass: NAMES,
  autoUnset: BOOLEAN,
  debug: BOOLEAN,
};

const LISTENER_OPTIONS: Record<string, Kind> = {
  listenClick: BOOLEAN,
  listenTab: BOOLEAN,
  listenEsc: ESCAPE_MODE,
  onBlur: FUNCTION,
  once: BOOLEAN,
  checkInOutside: FUNCTION,
  getRootNode: FUNCTION,
};

type Listener = Omit<BlurListenerOptions, keyof Switches> & Switches;

function readListener(given: unknown, once: unknown, defaults: Switches & { once: boolean }): Listener {
  const api = 'setBlurListener';
  check(api, 'callbackOrOptions', given, ['a function or an object', (value) => Object(value) === value]);
  const options = (typeof given === 'function' ? { onBlur: given } : given) as BlurListenerOptions;
  const listener = readOptions(api, options, LISTENER_OPTIONS, defaults);
  check(api, 'onBlur', listener.onBlur, FUNCTION);
  if (once != null) check(api, 'once', (listener.once = once as boolean), BOOLEAN);
  return listener;
}

function trace(...details: unknown[]): void {
  console.debug('react-onoutside:', ...details);
}

/**
 * Wraps a component so that it can ask, with `setBlurListener`, to hear of a press outside, of focus leaving
 * and of Escape. A drop-in for react-onblur.
 */
export function withOnBlur(
  options?: WithOnBlurOptions | null,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `any` matches every component's props
): <C extends React.ComponentType<any>>(Component: C) => OnBlurClass<PropsOf<C>, C>;
export function withOnBlur(options?: WithOnBlurOptions | null): (Component: Wrappable) => unknown {
  const settings = readOptions(API, options, OPTIONS, {
    eventTypes: 'mousedown' as Names,
    outsideClickIgnoreClass: '' as Names,
  });
  const defaults = {
    listenClick: settings.listenClick ?? settings.ifClick ?? true,
    listenTab: settings.listenTab ?? settings.ifKeyUpDown ?? true,
    listenEsc: settings.listenEsc ?? settings.ifEsc ?? true,
    once: !!settings.autoUnset,
  };

  return (Component) => {
    checkComponent(API, Component);
    if (!defaults.listenClick && !defaults.listenTab && !defaults.listenEsc) return Component;
    const takesRef = isClass(Component);

    class WithOnBlur extends React.PureComponent<Props> {
      private instanceRef: Instance | null = null;
      private watch = createBlurWatcher(settings.debug ? trace : undefined);
      private presence: Presence = {};
      private listener?: Listener;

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
        this.sync();
        return true;
      };

      unsetBlurListener = (): void => {
        if (!isLeaving(this.presence)) this.listener = undefined;
        this.sync();
      };

      private setInstanceRef = (instance: Instance | null): void => {
        this.instanceRef = instance;
      };

      private rules({ onBlur, once, checkInOutside, getRootNode }: Listener): Rules {
        return {
          boundary: getRootNode ? namedBoundary(() => getRootNode(this)) : treeBoundary(this),
          types: toArray(settings.eventTypes),
          ignoredClasses: toArray(settings.outsideClickIgnoreClass),
          excludeScrollbar: settings.excludeScrollbar,
          checkInOutside,
          handler: (event) => {
            // First, so that the callback can start listening again.
            if (once) this.unsetBlurListener();
            onBlur.call(this, event);
          },
        };
      }

      private sync(rearm = true): void {
        const listener = this.presence.isShown && this.listener;
        if (settings.debug && rearm) trace(listener ? 'listening' : 'not listening');
        this.watch(listener && this.rules(listener), this.listener, rearm);
      }

      override componentDidMount(): void {
        this.presence.isShown = true;
        this.sync();
      }

      override componentDidUpdate(): void {
        this.sync(false);
      }

      override componentWillUnmount(): void {
        hide(this.presence);
        this.sync();
      }

      override render(): React.ReactNode {
        const { setBlurListener, unsetBlurListener } = this;
        const props: Props = Object.assign({}, this.props, { setBlurListener, unsetBlurListener });
        if (takesRef) props.ref = this.setInstanceRef;
        return React.createElement(Component, props);
      }
    }

    finishWrapper(WithOnBlur, Component, {
      displayName: `WithOnBlur(${nameOf(Component)})`,
      WrappedComponent: Component,
    });
    return WithOnBlur;
  };
}
