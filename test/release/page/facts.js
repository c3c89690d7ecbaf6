// What an entry of intended.js needs to know of the page, beyond the program and its calls. Both sides record the same.
import { record } from './records';

const hasElement = (app, node) =>
  !!node.ref.current ||
  (!node.id.startsWith('use') && app.childrenOf(node.id).some((child) => hasElement(app, child)));

const showsNothing = (app, node) =>
  node.names ? node.names.some((id) => !app.elementOf(id)) : !hasElement(app, node);

const isPutAway = (element) =>
  element?.isConnected && (element.closest('[inert]') || element.checkVisibility?.() === false);

/** Listens before the package does, until the run ends. */
export function recordFacts(app) {
  let touchend;
  let focused;
  let pressed;
  const onDown = ({ target }) => (pressed = target);
  const onUp = ({ target }) => target !== pressed && record('fact', { message: 'a press ends elsewhere' });
  function onRealStart({ isTrusted }) {
    for (const node of isTrusted ? app.instances() : [])
      if (showsNothing(app, node)) record('fact', { id: node.id, message: 'shows nothing' });
  }
  const listeners = {
    keydown: onRealStart,
    pointerdown: (event) => (onRealStart(event), onDown(event)),
    mousedown: onDown,
    pointerup: onUp,
    mouseup: onUp,
    touchend: (event) => (touchend = event),
    click({ isTrusted, target }) {
      if (isTrusted || !touchend?.isTrusted || !touchend.eventPhase || target === touchend.target) return;
      if (target === document.body || !target.contains?.(touchend.target))
        record('fact', { message: 'a script clicks what was not tapped' });
    },
    focusin(event) {
      if (isPutAway(focused)) record('fact', { message: 'focus leaves what is hidden or inert' });
      [focused] = event.composedPath();
    },
  };
  for (const [type, listener] of Object.entries(listeners)) {
    addEventListener(type, listener, true);
    app.cleanups.push(() => removeEventListener(type, listener, true));
  }
}
