// What an entry of intended.js needs to know of the page, beyond the program and its calls. Both sides record the same.
import { record } from './records';

function recordIfExplained(app, hook) {
  const hasNoCallbackRef = (anchor) => app.nodeOf(anchor.id)?.hasObjectRef;
  if (hook.hasLostElement || [...hook.anchorsGiven].some(hasNoCallbackRef))
    record('fact', { id: hook.id, message: 'gets a null that another element explains' });
}

/** Takes note of an effect's call of a hook's returned ref. No element has left the ref when that passes `null`. */
export function recordEffectCall(app, hook, element) {
  hook.anchorsGiven ??= new Set();
  if (element) return void hook.anchorsGiven.add(element);
  recordIfExplained(app, hook);
  hook.anchorsGiven.clear();
}

/** Takes note that React has called an element's own callback ref with `null`. */
export function recordRefRemoval(app, node) {
  for (const hook of app.nodes.filter(({ anchorsGiven }) => anchorsGiven)) {
    const isShared = node.hasRefOf === hook.id;
    // An effect's earlier `null` may have made the hook forget the element, so that this one matches none.
    if (isShared) recordIfExplained(app, hook);
    if (isShared || hook.anchorsGiven.has(node.ref.current)) hook.hasLostElement = true;
  }
}
