// Follows the user's clicks, taps and key presses, and describes each one for the log.

const BUTTON_ACTIONS = ['Click', 'Middle click', 'Right click'];
const MODIFIERS = ['Control', 'Alt', 'Meta', 'Shift'];
const DRAG_DISTANCE = 10;
const SWIPE = 'Swipe from';

function nameOf(target) {
  if (target.closest('.log')) return 'the log';
  const control = target.closest('button, a, summary, label, output, .note');
  if (control) return `“${control.textContent.trim()}”`;
  if (target.matches('dialog, .filters-backdrop')) return 'the backdrop';
  const panel = target.closest('dialog, [role=dialog], [role=menu]');
  return panel ? `“${panel.getAttribute('aria-label')}”` : 'the page';
}

function actionOf({ pointerType, button, isPrimary }) {
  if (pointerType === 'touch') return isPrimary ? 'Tap' : 'Touch with several fingers';
  if (pointerType === 'pen' && button === 0) return 'Pen tap';
  return BUTTON_ACTIONS[button] ?? 'Other mouse button';
}

/** WebKitGTK gives Shift+Tab the key "Unidentified". */
const keyOf = ({ key, code }) => (key === ' ' || key === 'Unidentified' ? code || key : key);

function keysOf(event) {
  const held = MODIFIERS.filter((modifier) => event.getModifierState(modifier));
  return [...held, keyOf(event)].join('+');
}

/** Calls `onGesture({ id, label, target, key, isSwipe })` when a gesture starts, and again if its label changes. */
export function followGestures(onGesture) {
  let lastId = 0;
  /** The click or tap in progress, which may still turn out to be something else. */
  let press = null;

  function report({ id, place, target }, action) {
    onGesture({ id, label: `${action} ${place}`, target, isSwipe: action === SWIPE });
  }

  function relabel(action) {
    report(press, action);
    press = null;
  }
  const relabelAsMove = () => relabel(press.isTouch ? SWIPE : 'Drag from');

  const listeners = {
    pointerdown(event) {
      const { target, clientX: x, clientY: y, pointerType, button, isPrimary } = event;
      const gesture = { id: ++lastId, target, place: nameOf(target) };
      press = button === 0 && isPrimary ? { ...gesture, x, y, isTouch: pointerType === 'touch' } : null;
      report(gesture, `${actionOf(event)} on`);
    },
    mousedown({ detail }) {
      if (press && detail === 2) report(press, 'Double click on');
    },
    pointermove({ clientX, clientY }) {
      if (press && Math.hypot(clientX - press.x, clientY - press.y) > DRAG_DISTANCE) relabelAsMove();
    },
    // The browser has started to scroll or to drag.
    pointercancel() {
      if (press) relabelAsMove();
    },
    // A touch that is held, or Control and a click on macOS.
    contextmenu() {
      if (press) relabel(press.isTouch ? 'Long press on' : 'Right click on');
    },
    pointerup() {
      press = null;
    },
    keydown(event) {
      if (MODIFIERS.includes(event.key)) return;
      press = null;
      const { target } = event;
      const key = keyOf(event);
      const place = key === 'Enter' || key === 'Space' ? ` on ${nameOf(target)}` : '';
      onGesture({ id: ++lastId, label: `${keysOf(event)} key${place}`, target, key });
    },
  };
  // Capturing at the window, these run before any example's listeners.
  for (const [type, listener] of Object.entries(listeners)) addEventListener(type, listener, true);
}
