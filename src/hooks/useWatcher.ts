import React from 'react';
import type { Cleanup } from '../dom/listen';
import type { Boundary } from '../watch/boundary';
import type { Watcher } from '../watch/watcher';
import { refBoundary } from './refBoundary';
import { addElement, removeElement } from './returnedRef';
import type { RefOption } from './types';

/**
 * Keeps a watcher in step with a component, and gives the callback ref.
 * `update` runs after each commit, and tells the watcher its rules.
 */
export function useWatcher<Own extends Watcher>(
  WatcherClass: new () => Own,
  { ref }: RefOption,
  update: (watcher: Own, boundary: Boundary) => void,
): (element: Element | null) => void {
  const [state] = React.useState(() => ({
    watcher: new WatcherClass(),
    elements: { candidates: [], count: 0 },
    setElement(element: Element | null): Cleanup | void {
      if (!element) return removeElement(state.elements, null);
      addElement(state.elements, element);
      // The element may come with no render of this component, and in another document.
      state.watcher.watch(state.watcher.rules);
      // `use` came with React 19, as did a ref's cleanup. Earlier versions warn of one.
      if ('use' in React) return () => removeElement(state.elements, element);
    },
    onCommit(run: (() => void) | null): void {
      run?.();
    },
    setMounted(isMounted: boolean | null): void {
      if (!isMounted) state.watcher.stop();
    },
  }));

  // These are layout effects that, unlike `useLayoutEffect` before React 19, print no warning on the server.
  React.useImperativeHandle(
    state.onCommit,
    () => () => update(state.watcher, refBoundary(ref, state.elements)),
  );
  React.useImperativeHandle(state.setMounted, () => true, []);
  return state.setElement;
}
