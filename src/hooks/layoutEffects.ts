import React from 'react';

// Before React 19, `useLayoutEffect` logs a warning on the server. `useImperativeHandle` runs at the same moment, and
// logs nothing. Its setup calls the second argument, and passes the result to a ref. Its cleanup passes that ref `null`.
// The result here is just `true`.

/** Like `useLayoutEffect(effect)`. */
export function useAfterCommit(effect: () => void): void {
  // A new ref at each render, or React 16.8.0 and 16.8.1 would run the setup only once.
  const ignoreHandle = (): void => {};
  React.useImperativeHandle(ignoreHandle, () => {
    effect();
    return true;
  });
}

/** Like `useLayoutEffect(() => cleanup, [])`. Only the first render's `cleanup` is used. */
export function useOnUnmount(cleanup: () => void): void {
  const [ref] = React.useState(() => refThatCleansUp(cleanup));
  React.useImperativeHandle(ref, () => true, []);
}

function refThatCleansUp(cleanup: () => void): (isMounted: boolean | null) => void {
  return (isMounted) => {
    if (!isMounted) cleanup();
  };
}
