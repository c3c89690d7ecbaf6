/** Whether two lists have the same items in the same order. */
export function isSameList<T>(one: readonly T[], other: readonly T[]): boolean {
  return one === other || (one.length === other.length && one.every((item, index) => item === other[index]));
}

/** Whether two short lists have the same items, in any order. */
export function hasSameItems<T>(one: readonly T[], other: readonly T[]): boolean {
  return (
    one === other || (one.every((item) => other.includes(item)) && other.every((item) => one.includes(item)))
  );
}
