import React from 'react';
import { toArray } from '../../options/check';
import { withDefaults } from '../../options/defaults';
import { renderedBy } from '../../react-tree/renderedNodes';
import type { Boundary } from '../../watch/boundary';
import type { Rules } from '../../watch/rules';
import { TreeBoundary } from '../../watch/treeBoundary';
import { Watcher } from '../../watch/watcher';
import { createMountState, isUnmounting, noteUnmount } from '../mounting';
import { namedBoundary } from '../namedBoundary';
import { currentDefaults } from './defaults';
import { LegacyWatcher } from './legacyWatcher';
import { NodeGetter } from './nodeGetter';
import { callHandlerOf, checkConfigHandler, type Handler } from './handler';
import { API, checkComponentOrPointToBlur, checkProps, hasSameListeningProps, readConfig } from './options';
import type { ComponentConstructor, ClickOutComponentClass, Config, WrapperClass } from './types';
import type { PropsOf, StaticsOf } from '../wrapping.types';
import { finishWrapper } from '../statics';
import type { Instance, Props } from '../../react-tree/instance';
import { checkComponent, innermost, isClass, displayNameOf, type Wrappable } from '../wrapping';
import { addAudit } from '../../audit/addAudit';

/**
 * Wraps a component so that its `handleClickOutside(event)` fires for a click or tap outside of what it renders.
 * A drop-in replacement for react-onclickoutside.
 */
export function onClickOutside<C extends ComponentConstructor<P> | ClickOutComponentClass<P>, P = PropsOf<C>>(
  Component: C,
  config?: Config | null,
): WrapperClass<P, C> & StaticsOf<C>;
export function onClickOutside(Component: Wrappable, config?: Config | null): unknown {
  if (process.env.NODE_ENV !== 'production') checkComponentOrPointToBlur(Component);
  checkComponent(API, Component);
  const settings = config || {};
  const defaults = readConfig(settings);
  const displayName = `OnClickOutside(${displayNameOf(Component)})`;
  const takesRef = isClass(Component);

  // In development, `addAudit` below wraps `render`, `switchTo`, `boundaryGetter` and the three lifecycle methods. It
  // also reads `watcher`, `mountState` and `pageDefaults`, which is why none of these is private.
  class OnClickOutside extends React.Component<Props> {
    instanceRef: Instance | null = null;
    pageDefaults = currentDefaults();
    watcher =
      withDefaults(settings, this.pageDefaults).boundary === 'legacy' ? new LegacyWatcher() : new Watcher();
    mountState = createMountState();
    /** Set by `enableOnClickOutside()`, `disableOnClickOutside()` or a change of the prop, whichever came last. */
    private isEnabled = !this.props.disableOnClickOutside;
    /** React's own `prevProps` would miss a change that was made while Suspense or Activity hid it. */
    private lastProps = this.props;
    /** Set by `undoStrictModeDisable`, and cleared by `setInstanceRef`. */
    private restoreIsEnabled?: () => void;
    private configHandler?: Handler;
    private configGetter = settings.setClickOutsideRef
      ? new NodeGetter(this, Component, settings.setClickOutsideRef)
      : undefined;

    get componentNode(): Node | null {
      if (!this.mountState.isMounted) return null;
      const getNode = this.boundaryGetter();
      return (getNode?.() as Node | undefined) || renderedBy(this).nodes[0] || null;
    }

    getInstance(): Instance | null {
      return takesRef ? innermost(this.instanceRef) : this;
    }

    enableOnClickOutside = (): void => this.switchTo(true);

    disableOnClickOutside = (): void => {
      if (!isUnmounting(this.mountState)) this.switchTo(false);
    };

    private setInstanceRef = (instance: Instance | null): void => {
      this.instanceRef = instance;
      // React 18's StrictMode doesn't call refs again. So the next mount is a real one, with nothing to undo.
      this.restoreIsEnabled = undefined;
    };

    switchTo(isEnabled: boolean): void {
      this.isEnabled = isEnabled;
      this.sync();
    }

    /** The user's `setClickOutsideRef`, from the config or from the instance, if there is one. */
    boundaryGetter(): (() => unknown) | undefined {
      const instance = this.getInstance();
      const { configGetter } = this;
      if (!instance) return;
      if (configGetter) return () => configGetter.nodeFor(instance);
      if (typeof instance.setClickOutsideRef === 'function')
        return () => (instance.setClickOutsideRef as () => unknown)();
    }

    private boundary(domOnly: boolean): Boundary {
      const getNode = this.boundaryGetter();
      if (!getNode && !domOnly) return new TreeBoundary(this);
      const firstNode = (): Node => renderedBy(this).nodes[0];
      return namedBoundary(this, getNode || firstNode, domOnly);
    }

    private rules(): Rules {
      const props = withDefaults(this.props, defaults);
      const { boundary, checkInOutside, capture, detectIframes } = withDefaults(settings, this.pageDefaults);
      return {
        name: displayName,
        boundary: this.boundary(boundary === 'node' || boundary === 'legacy'),
        types: toArray(props.eventTypes),
        ignoredClasses: props.outsideClickIgnoreClass,
        excludeScrollbar: props.excludeScrollbar,
        cancels: !!props.preventDefault,
        capture: !!capture,
        detectIframes,
        checkInOutside:
          checkInOutside && ((node, isOutside) => checkInOutside(node, isOutside, this.getInstance())),
        handler: (event) => {
          if (props.preventDefault) event.preventDefault();
          if (props.stopPropagation) event.stopPropagation();
          this.callHandler(event);
        },
      };
    }

    private sync(hasSameProps?: boolean): void {
      const { watcher } = this;
      const { rules } = watcher;
      if (!this.mountState.isMounted || !this.isEnabled) return watcher.stop();
      // Making the rules again would slow each render. But any render may change which function gives the node.
      const canKeepRules = hasSameProps && rules?.boundary instanceof TreeBoundary && !this.boundaryGetter();
      watcher.watch(canKeepRules ? rules : this.rules());
    }

    private callHandler(event: Event): void {
      if (this.configHandler) return this.configHandler(event);
      callHandlerOf(displayName, this.getInstance() || this, this.instanceRef, event);
    }

    /**
     * React 18's StrictMode unmounts the child before the wrapper, so a `disableOnClickOutside()` that the child calls
     * as it unmounts takes effect. The second mount therefore restores the state of the first. StrictMode is recognized
     * by the child's ref staying attached, so this can't work for a function component.
     */
    private undoStrictModeDisable(): void {
      const { restoreIsEnabled } = this;
      restoreIsEnabled?.();
      const { isEnabled } = this;
      this.restoreIsEnabled = () => (this.isEnabled = isEnabled);
    }

    override componentDidMount(): void {
      if (this.configGetter) this.configGetter.countInstance(1);
      // The shallow renderer makes no instance.
      const instance = this.getInstance();
      if (settings.handleClickOutside && instance) {
        this.configHandler ||= checkConfigHandler(displayName, settings.handleClickOutside(instance));
      }

      if (takesRef) this.undoStrictModeDisable();
      this.mountState.isMounted = true;
      this.componentDidUpdate();
    }

    override componentDidUpdate(previous?: Props): void {
      const { props, lastProps, configGetter } = this;
      const hasSameProps = !!previous && hasSameListeningProps(previous, props);
      if (process.env.NODE_ENV !== 'production' && !hasSameProps) checkProps(props);
      if (!props.disableOnClickOutside !== !lastProps.disableOnClickOutside) {
        this.isEnabled = !props.disableOnClickOutside;
      }
      this.lastProps = props;
      configGetter?.renew();
      this.sync(hasSameProps);
    }

    override componentWillUnmount(): void {
      if (this.configGetter) this.configGetter.countInstance(-1);
      noteUnmount(this.mountState, this);
      this.sync();
    }

    override render(): React.ReactNode {
      const props: Props = {};
      for (const name in this.props) if (name !== 'excludeScrollbar') props[name] = this.props[name];
      props[takesRef ? 'ref' : 'wrappedRef'] = this.setInstanceRef;
      props.disableOnClickOutside = this.disableOnClickOutside;
      props.enableOnClickOutside = this.enableOnClickOutside;
      return React.createElement(Component, props);
    }
  }

  if (process.env.NODE_ENV !== 'production') addAudit(OnClickOutside.prototype, displayName, settings);
  finishWrapper(OnClickOutside, Component, { displayName, defaultProps: Object.assign({}, defaults) });
  return OnClickOutside;
}
