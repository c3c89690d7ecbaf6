import React from 'react';
import { isHiddenFromAbove } from '../react-tree/ancestors';

/**
 * Whether a wrapper is on screen. StrictMode, Suspense and Activity unmount a wrapper and mount it again,
 * and a child that stops listening as it unmounts doesn't mean that to outlast them.
 */
export interface Presence {
  isShown: boolean;
  /** The commit that hid it. */
  hiddenIn: object | undefined;
}

/** Stands for the commit under way, until the next microtask. */
let commit: object | undefined;

export function createPresence(): Presence {
  return { isShown: false, hiddenIn: undefined };
}

export function hide(presence: Presence, wrapper: React.Component): void {
  if (!commit) commit = Promise.resolve().then(() => (commit = undefined));
  presence.isShown = false;
  presence.hiddenIn = commit;
  // Activity cleans up the child's passive effects in a later task. An update makes React do so within this commit.
  if ('Activity' in React && isHiddenFromAbove(wrapper)) wrapper.setState(null);
}

/** True from the wrapper's unmount, which comes before its child's, to the end of that commit. */
export function isLeaving({ isShown, hiddenIn }: Presence): boolean {
  return !isShown && !!commit && hiddenIn === commit;
}
