/** Tracks the listeners on windows, documents and shadow roots. Returns a function that lists the live ones. */
export function trackListeners(view = window) {
  const live = [];
  const indexOf = (target, type, listener, options) => {
    const capture = !!(typeof options === 'object' ? options?.capture : options);
    const found = live.findIndex(
      (one) =>
        one.target === target && one.type === type && one.listener === listener && one.capture === capture,
    );
    return [found, { target, type, listener, capture, options }];
  };
  const isRoot = (target) => target.window === target || target.nodeType === 9 || target.nodeType === 11;

  function patch(holder) {
    const { addEventListener, removeEventListener } = holder;
    holder.addEventListener = function (...args) {
      const [index, entry] = indexOf(this ?? view, ...args);
      if (index < 0 && isRoot(entry.target)) live.push(entry);
      return addEventListener.apply(this, args);
    };
    holder.removeEventListener = function (...args) {
      const [index] = indexOf(this ?? view, ...args);
      if (index >= 0) live.splice(index, 1);
      return removeEventListener.apply(this, args);
    };
  }
  patch(view.EventTarget.prototype);
  // jest-environment-jsdom gives the window methods of its own.
  if (Object.hasOwn(view, 'addEventListener')) patch(view);
  return () => [...live];
}
