// The page's own handlers, through React or native.
import { createElement } from 'react';
import { createRoot } from '../../support/createRoot';
import { act } from './actions';
import { record } from './records';

const PROPS = {
  pointerdown: 'onPointerDown',
  pointerup: 'onPointerUp',
  touchstart: 'onTouchStart',
  touchend: 'onTouchEnd',
  mousedown: 'onMouseDown',
  mouseup: 'onMouseUp',
  click: 'onClick',
  contextmenu: 'onContextMenu',
  keydown: 'onKeyDown',
  keyup: 'onKeyUp',
  focusin: 'onFocus',
  focusout: 'onBlur',
};

const isGlobal = ({ at }) => at === 'document' || at === 'window';
const isNative = (handler) => handler.native || isGlobal(handler) || handler.at === 'body';
const isEarly = (handler) => handler.early && isGlobal(handler);

function run(app, handler, event) {
  if (!app.handlers.includes(handler)) return;
  record('handler', { at: handler.at, does: handler.does }, event.nativeEvent ?? event);
  act(app, handler.does, event, handler.at);
}

function listen(app, handler) {
  const target = app.elementOf(handler.at);
  const args = [
    handler.type,
    (event) => run(app, handler, event),
    { capture: !!handler.capture, passive: false },
  ];
  target?.addEventListener(...args);
  app.cleanups.push(() => target?.removeEventListener(...args));
}

/** Before the app mounts. */
export function prepareHandlers(app, steps) {
  const all = steps.flatMap(({ handlers = [] }) => handlers);
  app.reactHandlers = all.filter((handler) => !isGlobal(handler) && !handler.native);
  for (const handler of all.filter(isEarly)) listen(app, handler);
}

/** Puts a step's handlers in place of the last one's. */
export function switchHandlers(app, handlers = [], aimedAt) {
  app.handlers = [...app.handlers.filter(({ stays }) => stays), ...handlers];
  for (const handler of handlers) {
    handler.at ??= aimedAt;
    if (isNative(handler) && !isEarly(handler)) listen(app, handler);
  }
}

/** Every element has the props for all of a program's handlers, so that switching them needs no render. */
export function handlerProps(app, id) {
  const propOf = ({ type, capture }) => PROPS[type] + (capture ? 'Capture' : '');
  const runAll = (prop) => (event) => {
    for (const handler of app.reactHandlers)
      if (handler.at === id && propOf(handler) === prop) run(app, handler, event);
  };
  return Object.fromEntries(app.reactHandlers.map(propOf).map((prop) => [prop, runAll(prop)]));
}

/** React 16 listens on the document from a prop's first use on, for good. So all runs have to begin after that. */
export function warmUpReact() {
  const root = createRoot(document.createElement('div'));
  root.render(
    createElement('input', Object.fromEntries(Object.values(PROPS).map((prop) => [prop, () => {}]))),
  );
  root.unmount();
}
