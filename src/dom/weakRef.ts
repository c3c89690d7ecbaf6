export interface Held<Value> {
  deref(): Value | undefined;
}

/** Holds a value without keeping it from the garbage collector, where the browser has the means. */
export function holdWeakly<Value extends object>(value: Value): Held<Value> {
  return typeof WeakRef === 'function' ? new WeakRef(value) : { deref: () => value };
}
