import React from 'react';
import { attempt } from '../dom/attempt';
import type { Root } from '../dom/roots';
import type { Fiber } from '../react-tree/fiber';
import { currentOwner } from '../react-tree/owner';
import type { Boundary } from '../watch/boundary';
import type { Watcher } from '../watch/watcher';
import { useAfterCommit, useOnUnmount } from './layoutEffects';
import { refBoundary } from './refBoundary';
import { addElement, createRefElements, applyUnmatchedNull, noteNull, type RefElements } from './returnedRef';
import type { RefOption } from './types';

type CallbackRef = (element: Element | null) => void;

interface HookState<Own extends Watcher> {
  watcher: Own;
  elements: RefElements;
  returnedRef: CallbackRef;
  /** The component that calls the hook. Only development builds have it, for the trace. */
  owner?: Fiber;
}

function hasListenersAround(element: Element, { listenerRoots }: Watcher): boolean {
  // `useImperativeHandle` may pass the ref something that is not an element.
  return !!attempt(() => listenerRoots.roots.includes(element.getRootNode() as Root));
}

function createState<Own extends Watcher>(watcher: Own): HookState<Own> {
  const elements = createRefElements();
  function returnedRef(element: Element | null): void {
    if (!element) return noteNull(elements);
    addElement(elements, element, returnedRef);
    // An element may get the ref without a render of the hook's component, so the listeners may have to move now.
    // Passing the watcher its own rules does that. With many elements, it is worth checking only for one in a new root.
    if (elements.count < 2 || !hasListenersAround(element, watcher)) watcher.watch(watcher.rules);
  }
  const state: HookState<Own> = { watcher, elements, returnedRef };
  if (process.env.NODE_ENV !== 'production') state.owner = currentOwner();
  return state;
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
  const [state] = React.useState(() => createState(new WatcherClass()));
  const { watcher, elements, returnedRef } = state;
  // This is safe, as no render runs during a commit. It settles an earlier `null` before an effect in the app calls the
  // ref with a new element.
  applyUnmatchedNull(elements);
  useAfterCommit(() => {
    const boundary = refBoundary(ref, elements);
    if (process.env.NODE_ENV !== 'production') boundary.owner = state.owner;
    update(watcher, boundary);
  });
  useOnUnmount(() => watcher.stop());
  return returnedRef;
}
