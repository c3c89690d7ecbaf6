// What an entry of intended.js needs to know of the page, beyond the program and its calls. Both sides record the same.
import { record } from './records';

/** Whether the app has hidden the node or made it inert. That leaves out the `:focus-within` rule. */
const hasHidingAttribute = (node) => !!node.matches?.('[hidden], .hidden, [inert]');

/** Listens before the package does, until the run ends. */
export function recordFacts(app) {
  /** The path of the element that focus left last, if that still showed as it lost focus. */
  let left;
  const listeners = {
    focusout(event) {
      const path = event.composedPath();
      left = path.some(hasHidingAttribute) ? undefined : path;
    },
    focusin() {
      if (left?.[0].isConnected && (left.some(hasHidingAttribute) || left[0].checkVisibility?.() === false))
        record('fact', { message: 'hidden only after it lost focus' });
      left = undefined;
    },
  };
  for (const [type, listener] of Object.entries(listeners)) {
    addEventListener(type, listener, true);
    app.cleanups.push(() => removeEventListener(type, listener, true));
  }
}
