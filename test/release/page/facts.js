// What an entry of intended.js needs to know of the page, beyond the program and its calls. Both sides record the same.
import { record } from './records';

/** Whether the app has hidden the node or made it inert. That leaves out the `:focus-within` rule. */
const hasHidingAttribute = (node) => !!node.matches?.('[hidden], .hidden, [inert]');

/** Takes note of an effect's call of a hook's returned ref. No element has left the ref when that passes `null`. */
export function recordEffectCall(app, hook, element) {
  hook.anchorsGiven ??= new Set();
  if (element) return void hook.anchorsGiven.add(element);
  const sharing = app.nodes.filter((node) => node.hasRefOf === hook.id && node.ref.current && !node.isRefOff);
  if (hook.anchorsGiven.size + sharing.length > 1)
    record('fact', { id: hook.id, message: 'gets null from an effect while it has several elements' });
  hook.anchorsGiven.clear();
}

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
