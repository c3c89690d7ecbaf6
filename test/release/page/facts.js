// What an entry of intended.js needs to know of the page, beyond the program and its calls. Both sides record the same.
import { record } from './records';

/** Takes note of an effect's call of a hook's returned ref. No element has left the ref when that passes `null`. */
export function recordEffectCall(app, hook, element) {
  hook.anchorsGiven ??= new Set();
  if (element) {
    hook.anchorsGiven.add(element);
    // When that element loses the ref, its `null` matches none of the hook's elements.
    if (hook.anchorsGiven.size > 1 && hook.forgotten?.length)
      record('fact', { id: hook.id, message: 'has several anchors, and an element that it has forgotten' });
    return;
  }
  const sharing = app.nodes.filter((node) => node.hasRefOf === hook.id && node.ref.current && !node.isRefOff);
  if (hook.anchorsGiven.size + sharing.length > 1)
    record('fact', { id: hook.id, message: 'gets null from an effect while it has several elements' });
  hook.anchorsGiven.clear();
  hook.forgotten = sharing;
}

/** Takes note of an element that is about to lose a hook's ref, but stays in the page. */
export function recordRefRemoval(app, node) {
  const hook = app.nodeOf(node?.hasRefOf);
  if (hook?.anchorsGiven && !node.isRefOff && [...hook.anchorsGiven].some((anchor) => !anchor.isConnected))
    record('fact', { id: hook.id, message: 'is taken off an element after an anchor has left the page' });
}

const isHiddenInDom = (node) => node.matches?.('[hidden], .hidden, [inert]');

/** Listens before the package does, until the run ends. */
export function recordFacts(app) {
  // State counts before React has rendered it. The `:focus-within` rule doesn't count.
  const isHiddenByApp = (node) => isHiddenInDom(node) || app.nodeOf(node.id)?.isHidden;
  /** The path of the element that focus left last, if that still showed as it lost focus. */
  let left;
  function recordIfHidden(path) {
    if (path?.[0].isConnected && (path.some(isHiddenByApp) || path[0].checkVisibility?.() === false))
      record('fact', { message: 'hidden only after it lost focus' });
  }
  const listeners = {
    // It comes before `focusout`, and React 16 runs `onBlur` for it.
    blur(event) {
      const path = event.composedPath();
      left = path.some(isHiddenByApp) ? undefined : path;
      if (!left && !path.some(isHiddenInDom)) record('fact', { message: 'its hiding is not rendered yet' });
    },
    // The package may decide in a microtask, after one that hides the element.
    focusout() {
      const path = left;
      queueMicrotask(() => recordIfHidden(path));
    },
    focusin() {
      recordIfHidden(left);
      left = undefined;
    },
  };
  for (const [type, listener] of Object.entries(listeners)) {
    addEventListener(type, listener, true);
    app.cleanups.push(() => removeEventListener(type, listener, true));
  }
}
