import React from 'react';
import type { Boundary } from '../core/boundary';
import { isNode } from '../core/dom';
import { toArray, type Kind } from '../options/check';
import type { RefOption } from './types';

export const REFS: Kind = [
  'a ref object or an array of them',
  (value) => toArray(value).every((ref) => ref == null || (typeof ref === 'object' && 'current' in ref)),
];

type Update<Watcher> = (watch: Watcher) => void;

/**
 * Keeps a watcher in step with a component, and gives the callback ref. `plan` runs in render, so that wrong
 * options throw there; it returns what to tell the watcher after the commit.
 */
export function useWatcher<T extends Element, Watcher extends () => void>(
  create: () => Watcher,
  options: RefOption,
  plan: (boundary: Boundary) => Update<Watcher>,
): (element: T | null) => void {
  const [state] = React.useState(() => ({
    watch: create(),
    element: null as T | null,
    update: null as Update<Watcher> | null,
    setElement(element: T | null): void {
      state.element = element;
      // The element may come with no render of this component, and in another document.
      if (element && state.update) state.update(state.watch);
    },
    setUpdate(update: Update<Watcher> | null): void {
      state.update = update;
      if (update) update(state.watch);
    },
    setMounted(isMounted: boolean | null): void {
      if (!isMounted) state.watch();
    },
  }));

  const update = plan({
    nodes: () =>
      toArray(options.ref)
        .map((ref) => ref && ref.current)
        .concat(state.element)
        .filter(isNode) as Node[],
  });

  // These are layout effects that, unlike `useLayoutEffect` before React 19, print no warning on the server.
  React.useImperativeHandle(state.setUpdate, () => update);
  React.useImperativeHandle(state.setMounted, () => true, []);
  return state.setElement;
}
