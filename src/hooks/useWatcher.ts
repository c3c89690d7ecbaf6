import React from 'react';
import { attempt } from '../dom/attempt';
import type { Root } from '../dom/roots';
import type { Boundary } from '../watch/boundary';
import type { Watcher } from '../watch/watcher';
import { refBoundary } from './refBoundary';
import { noteCall } from './returnedRef';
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
    elements: { marks: new Map(), count: 0 },
    setElement(element: Element | null): void {
      const { watcher, elements } = state;
      noteCall(elements, element);
      // It may come with no render of this component. A further one matters now only if it is in another root.
      if (
        element &&
        (elements.count < 2 || !attempt(() => watcher.place.roots.includes(element.getRootNode() as Root)))
      )
        watcher.watch(watcher.rules);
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
