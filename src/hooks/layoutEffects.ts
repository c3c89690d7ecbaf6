import React from 'react';

// Before React 19, `useLayoutEffect` logs a warning on the server. `useImperativeHandle` runs at the same moment, and
// logs nothing. Its setup calls the second argument, and passes the result to a ref. Its cleanup passes that ref `null`.
// The result here is just `true`.

function ignoreHandle(): void {}

/** Like `useLayoutEffect(effect)`. */
export function useAfterCommit(effect: () => void): void {
  const setUp = (): true => {
    effect();
    return true;
  };
  // With no dependencies, React 16.8.0 and 16.8.1 would run it only once.
  React.useImperativeHandle(ignoreHandle, setUp, [effect]);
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
