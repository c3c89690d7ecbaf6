/** Whether two lists have the same items, in any order. */
export function isSameList<T>(one: readonly T[], other: readonly T[]): boolean {
  return (
    one === other || (one.every((item) => other.includes(item)) && other.every((item) => one.includes(item)))
  );
}
