import React from 'react';
import { isHiddenFromAbove } from '../react-tree/ancestors';

/**
 * StrictMode, Suspense and Activity unmount a wrapper and mount it again. A child that disables the wrapper as it
 * unmounts doesn't mean it to stay disabled afterwards. So the wrappers ignore such a call while `isUnmounting`.
 */
export interface MountState {
  isMounted: boolean;
  unmountedIn: Commit | undefined;
}

/** React doesn't tell when a commit ends, but it has ended by the next microtask. */
interface Commit {
  isOver: boolean;
}

/** Shared, as a microtask for each wrapper would slow the unmounting of a long list. */
let latestCommit: Commit = { isOver: true };

function currentCommit(): Commit {
  if (latestCommit.isOver) {
    latestCommit = { isOver: false };
    Promise.resolve().then(() => (latestCommit.isOver = true));
  }
  return latestCommit;
}

export function createMountState(): MountState {
  return { isMounted: false, unmountedIn: undefined };
}

export function noteUnmount(state: MountState, wrapper: React.Component): void {
  state.isMounted = false;
  state.unmountedIn = currentCommit();
  // Activity cleans up the child's passive effects in a later task. An update makes React do so within this commit.
  if ('Activity' in React && isHiddenFromAbove(wrapper)) wrapper.setState(null);
}

/** True from the wrapper's unmount to the end of that commit. Its child unmounts in between, but for React 18's StrictMode. */
export function isUnmounting({ isMounted, unmountedIn }: MountState): boolean {
  return !isMounted && !!unmountedIn && !unmountedIn.isOver;
}
