import React from 'react';
import { attempt } from '../dom/attempt';
import { toArray } from '../options/check';
import { withDefaults } from '../options/defaults';
import { renderedBy } from '../react-tree/renderedNodes';
import type { Boundary } from '../watch/boundary';
import type { Rules } from '../watch/rules';
import { TreeBoundary } from '../watch/treeBoundary';
import { Watcher } from '../watch/watcher';
import { namedBoundary } from './namedBoundary';
import { API, checkProps, listensAlike, readConfig } from './onClickOutside.options';
import type {
  ComponentConstructor,
  ClickOutComponentClass,
  ConfigObject,
  WrapperClass,
} from './onClickOutside.types';
import type { OrNull, PropsOf, StaticsOf } from './wrapping.types';
import { createPresence, hide, isLeaving } from './presence';
import { finishWrapper } from './statics';
import {
  checkComponent,
  innermost,
  isClass,
  nameOf,
  type Instance,
  type Props,
  type Wrappable,
} from './wrapping';

type Handler = (event: Event) => void;

/**
 * Wraps a component so that its `handleClickOutside(event)` is called for presses outside all that it renders.
 * A drop-in for react-onclickoutside.
 */
export function onClickOutside<C extends ComponentConstructor<P> | ClickOutComponentClass<P>, P = PropsOf<C>>(
  Component: C,
  config?: OrNull<ConfigObject> | null,
): WrapperClass<P, C> & StaticsOf<C>;
export function onClickOutside(Component: Wrappable, config?: OrNull<ConfigObject> | null): unknown {
  checkComponent(API, Component);
  const settings = config ?? {};
  const defaults = readConfig(settings);
  const displayName = `OnClickOutside(${nameOf(Component)})`;
  const takesRef = isClass(Component);

  class OnClickOutside extends React.Component<Props> {
    instanceRef: Instance | null = null;
    private watcher = new Watcher();
    private presence = createPresence();
    private isEnabled?: boolean;
    /** `isEnabled` at mount, kept until the child's ref is detached. */
    private enabledAtMount?: boolean;
    /** The `disableOnClickOutside` prop as last seen. `prevProps` would miss a change made while hidden. */
    private isDisabledByProp = !!this.props.disableOnClickOutside;
    private configHandler?: Handler;
    private configGetter?: (instance: Instance) => unknown;

    get componentNode(): Node | null {
      if (!this.presence.isShown) return null;
      const name = this.nodeNamer();
      return (name && (name() as Node)) || renderedBy(this).nodes[0] || null;
    }

    getInstance(): Instance | null {
      return takesRef ? innermost(this.instanceRef) : this;
    }

    enableOnClickOutside = (): void => this.switchTo(true);

    disableOnClickOutside = (): void => {
      if (!isLeaving(this.presence)) this.switchTo(false);
    };

    private setInstanceRef = (instance: Instance | null): void => {
      this.instanceRef = instance;
      this.enabledAtMount = undefined;
    };

    private switchTo(isEnabled: boolean): void {
      this.isEnabled = isEnabled;
      this.sync();
    }

    private nodeNamer(): (() => unknown) | undefined {
      const instance = this.getInstance();
      const { setClickOutsideRef } = settings;
      if (!instance) return;
      if (setClickOutsideRef) return () => (this.configGetter || setClickOutsideRef())(instance);
      if (typeof instance.setClickOutsideRef === 'function')
        return () => (instance.setClickOutsideRef as () => unknown)();
    }

    private boundary(): Boundary {
      const domOnly = settings.boundary === 'node';
      const name = this.nodeNamer() || (domOnly && (() => renderedBy(this).nodes[0]));
      return name ? namedBoundary(this, name, domOnly) : new TreeBoundary(this);
    }

    private rules(): Rules {
      const props = withDefaults(this.props, defaults);
      const { checkInOutside } = settings;
      return {
        name: displayName,
        boundary: this.boundary(),
        types: toArray(props.eventTypes),
        ignoredClasses: props.outsideClickIgnoreClass,
        excludeScrollbar: props.excludeScrollbar,
        cancels: !!props.preventDefault,
        capture: !!settings.capture,
        detectIframes: settings.detectIframes,
        checkInOutside:
          checkInOutside && ((node, isOutside) => checkInOutside(node, isOutside, this.getInstance())),
        handler: (event) => {
          if (props.preventDefault) event.preventDefault();
          if (props.stopPropagation) event.stopPropagation();
          this.callHandler(event);
        },
      };
    }

    private sync(hasSameRules?: boolean): void {
      const { watcher } = this;
      // Which function names the node can change with any render.
      const kept = hasSameRules && watcher.rules && watcher.rules.boundary.owner && !this.nodeNamer();
      watcher.watch(this.presence.isShown && this.isEnabled && (kept ? watcher.rules : this.rules()));
    }

    private callHandler(event: Event): void {
      if (this.configHandler) return this.configHandler(event);

      const instance: Instance = this.getInstance() || this;
      const { props } = instance;
      if (props && typeof props.handleClickOutside === 'function') return props.handleClickOutside(event);
      if (typeof instance.handleClickOutside === 'function') return instance.handleClickOutside(event);
      throw new Error(
        `${displayName} has no handler. Add a handleClickOutside method, prop or config option. ` +
          `With connect or another HOC, put ${API} innermost: connect(...)(${API}(Component)).`,
      );
    }

    override componentDidMount(): void {
      // The shallow renderer makes no instance.
      const instance = this.getInstance();
      if (settings.handleClickOutside && instance && !this.configHandler) {
        const handler: unknown = settings.handleClickOutside(instance);
        if (typeof handler !== 'function') {
          throw new TypeError(
            `${displayName}: config.handleClickOutside must return a function, as in (instance) => instance.close.`,
          );
        }
        this.configHandler = handler as Handler;
      }

      // React 18's StrictMode unmounts the child first and keeps its ref; undo what the child did on the way out.
      this.isEnabled = this.enabledAtMount ?? this.isEnabled ?? !this.props.disableOnClickOutside;
      if (takesRef) this.enabledAtMount = this.isEnabled;
      this.presence.isShown = true;
      this.componentDidUpdate();
    }

    override componentDidUpdate(previous?: Props): void {
      const hasSameRules = !!previous && listensAlike(previous, this.props);
      if (process.env.NODE_ENV !== 'production' && !hasSameRules) checkProps(this.props);
      const isDisabled = !!this.props.disableOnClickOutside;
      if (isDisabled !== this.isDisabledByProp) this.isEnabled = !isDisabled;
      this.isDisabledByProp = isDisabled;
      // Kept, as a function component stores another copy's getter in the same place when that one renders.
      if (settings.setClickOutsideRef) this.configGetter = attempt(settings.setClickOutsideRef);
      this.sync(hasSameRules);
    }

    override componentWillUnmount(): void {
      hide(this.presence, this);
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

  finishWrapper(OnClickOutside, Component, { displayName, defaultProps: Object.assign({}, defaults) });
  return OnClickOutside;
}
