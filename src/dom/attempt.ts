/** The action's result, or nothing if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/**
 * Listeners are added and removed during React's commits, where an error would unmount the app. So it is only logged.
 */
export function reportFailure(error: unknown): void {
  console.error('react-onoutside: could not start, move or stop listening.', error);
}

/** Calls `action` for each item, even if it throws for some. The first error is then thrown, and the others printed. */
export function forEachDespiteErrors<Item>(items: Iterable<Item>, action: (item: Item) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      if (errors.length) console.error(error);
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}
