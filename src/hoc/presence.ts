/**
 * Whether a wrapper is on screen. StrictMode, Suspense and Activity unmount a wrapper and mount it again,
 * and a child that stops listening as it unmounts doesn't mean that to outlast them.
 */
export interface Presence {
  isShown?: boolean;
  /** From the wrapper's unmount, which comes before its child's, to the end of that commit. */
  isLeaving?: boolean;
}

export function show(presence: Presence): void {
  presence.isShown = true;
  presence.isLeaving = false;
}

export function hide(presence: Presence): void {
  presence.isShown = false;
  presence.isLeaving = true;
  Promise.resolve().then(() => (presence.isLeaving = false));
}
