// Gestures as tests script them. Each is a list of functions, most of which dispatch one event.

const INTERFACES = { poi: 'PointerEvent', tou: 'TouchEvent', key: 'KeyboardEvent', foc: 'FocusEvent' };
const FOCUSABLE = 'button, input, [tabindex]';

/** False if it was cancelled. */
function fire(target, type, init) {
  const Interface = window[INTERFACES[type.slice(0, 3)]] ?? MouseEvent;
  const event = new Interface(type, { bubbles: true, cancelable: true, composed: true, ...init });
  // jsdom has no `PointerEvent`, so tests add its fields.
  for (const name in init) if (!(name in event)) event[name] = init[name];
  return target.dispatchEvent(event);
}

const keyInit = (name = 'a') => ({
  key: name.replace('Shift+', '').replace('Space', ' '),
  shiftKey: name.startsWith('Shift'),
});

export function focusedElement() {
  let element = document.activeElement ?? document.body;
  while (element.innerRoot?.activeElement) element = element.innerRoot.activeElement;
  return element;
}

function focusByPress(target) {
  const focusable = target.closest(FOCUSABLE);
  if (focusable) focusable.focus();
  else focusedElement().blur();
}

function focusByTab(from, isBackwards) {
  const all = [...document.querySelectorAll('button, input')];
  all[all.indexOf(from) + (isBackwards ? -1 : 1)]?.focus();
}

function commonAncestor(from, to) {
  let ancestor = from;
  while (ancestor && !ancestor.contains(to)) ancestor = ancestor.parentElement;
  return ancestor ?? to;
}

export function scriptedParts(app, step) {
  const [on, to] = [step.on, step.to].map((id) => app.elementOf(id) ?? document.body);
  const send = (target, type, init) => !type.startsWith(step.scripted?.without) && fire(target, type, init);
  const pointer = (target, type, pointerType, init) => () =>
    send(target, type, { pointerType, isPrimary: true, ...init });

  const mouseDown = (init) => () => send(on, 'mousedown', init) && focusByPress(on);
  const press = (end, pointerType, init) => [
    pointer(on, 'pointerdown', pointerType, init),
    mouseDown(init),
    ...(init.button ? [() => send(on, 'contextmenu', init)] : []),
    pointer(end, 'pointerup', pointerType, init),
    () => send(end, 'mouseup', init),
    () => send(commonAncestor(on, end), init.button ? 'auxclick' : 'click', init),
  ];
  const click = (detail = 1) => press(on, 'mouse', { detail });
  const touch = (target, pointerType, touchType, init) => [
    pointer(target, pointerType, 'touch', init),
    () => (goesOn = send(target, touchType)),
  ];
  const down = (target, init) => touch(target, 'pointerdown', 'touchstart', init);
  const up = (target, init) => touch(target, 'pointerup', 'touchend', init);
  const afterTap = [mouseDown({ detail: 1 }), ...click().slice(-2)].map((part) => () => goesOn && part());
  const second = { isPrimary: false };

  const key = keyInit(step.key);
  const clickByKey = () => focusedElement().matches('button') && send(focusedElement(), 'click');
  const keyDefaults = { Tab: () => focusByTab(focusedElement(), key.shiftKey), Enter: clickByKey };
  /** Whether the last touch event was left uncancelled. */
  let goesOn;

  return {
    event: [() => fire(on, step.type, { ...(step.key && key), bubbles: step.bubbles ?? true })],
    click: click(),
    scrollbarClick: click(),
    doubleClick: [...click(), ...click(2)],
    penTap: press(on, 'pen', { detail: 1 }),
    rightClick: press(on, 'mouse', { detail: 1, button: 2 }),
    drag: press(to, 'mouse', { detail: 1 }),
    tap: [...down(on), ...up(on), ...afterTap],
    cancelledTouch: [...down(on), ...touch(on, 'pointercancel', 'touchcancel')],
    twoFingerTap: [...down(on), ...down(to, second), ...up(to, second), ...up(on)],
    key: [
      () => send(focusedElement(), 'keydown', key) && keyDefaults[key.key]?.(),
      () => send(focusedElement(), 'keyup', key) && key.key === ' ' && clickByKey(),
    ],
  }[step.gesture];
}
