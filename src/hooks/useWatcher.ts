import React from 'react';
import { attempt } from '../dom/attempt';
import type { Root } from '../dom/roots';
import type { Boundary } from '../watch/boundary';
import type { Watcher } from '../watch/watcher';
import { useAfterCommit, useOnUnmount } from './layoutEffects';
import { refBoundary } from './refBoundary';
import { addElement, createRefElements, noteNull, type RefElements } from './returnedRef';
import type { RefOption } from './types';

type CallbackRef = (element: Element | null) => void;

interface HookState<Own extends Watcher> {
  watcher: Own;
  elements: RefElements;
  returnedRef: CallbackRef;
}

function hasListenersAround(element: Element, { listenerRoots }: Watcher): boolean {
  // `useImperativeHandle` may pass the ref something that is not an element.
  return !!attempt(() => listenerRoots.roots.includes(element.getRootNode() as Root));
}

function createState<Own extends Watcher>(watcher: Own): HookState<Own> {
  const elements = createRefElements();
  function returnedRef(element: Element | null): void {
    if (!element) return noteNull(elements);
    addElement(elements, element);
    // An element may get the ref without a render of the hook's component, so the listeners may have to move now.
    // With many elements, that is worth checking only for one in a new root.
    if (elements.count < 2 || !hasListenersAround(element, watcher)) watcher.watch(watcher.rules);
  }
  return { watcher, elements, returnedRef };
}

/**
 * Gives a component a watcher for as long as it is mounted, and returns the hook's callback ref.
 * `update` runs after each commit, and passes the watcher its current rules.
 */
export function useWatcher<Own extends Watcher>(
  WatcherClass: new () => Own,
  { ref }: RefOption,
  update: (watcher: Own, boundary: Boundary) => void,
): CallbackRef {
  const [{ watcher, elements, returnedRef }] = React.useState(() => createState(new WatcherClass()));
  useAfterCommit(() => update(watcher, refBoundary(ref, elements)));
  useOnUnmount(() => watcher.stop());
  return returnedRef;
}
