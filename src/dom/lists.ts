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

/** Adds the item to the set. Returns false if it was there already. */
export function addIfNew<T>(set: Set<T>, item: T): boolean {
  if (set.has(item)) return false;
  set.add(item);
  return true;
}
