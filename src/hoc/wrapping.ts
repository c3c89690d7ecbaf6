import type { ComponentType } from 'react';
import { check, type Kind } from '../options/check';
import type { Instance, Props } from '../react-tree/instance';

/** Anything that React can render: a class, a function, or what `memo`, `forwardRef` or `lazy` return. */
export type Wrappable = ComponentType<Props> & { getClass?(): unknown };

const COMPONENT: Kind = [
  'a React component (check its import)',
  // An element has `$$typeof` too, and `props`.
  (value) => typeof value === 'function' || ('$$typeof' in Object(value) && !('props' in Object(value))),
];

export function checkComponent(api: string, component: unknown): void {
  check(api, 'Component', component, COMPONENT);
}

/** Preact's `memo` and `forwardRef` claim `isReactComponent` too, but have no `setState`. */
export function isClass({ prototype }: Wrappable): boolean {
  return !!prototype && !!prototype.isReactComponent && !!prototype.setState;
}

export function displayNameOf(component: Wrappable): string {
  // `memo` keeps its component in `type`, and `forwardRef` in `render`.
  const { displayName, name, type, render } = component as Wrappable & {
    type?: Wrappable;
    render?: Wrappable;
  };
  const inner = typeof component === 'object' && (type || render);
  return displayName || name || (inner ? displayNameOf(inner) : 'Component');
}

/** The wrapped instance, or the one that it wraps in turn. */
export function innermost(instance: Instance | null): Instance | null {
  return typeof instance?.getInstance === 'function' ? instance.getInstance() : instance;
}
