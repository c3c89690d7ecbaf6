// Follows what the person is doing, so that the log and the comparison can tell one gesture from the next.

const PRESS_NAMES = { touch: 'Tap', pen: 'Pen press' };
const KEY_NAMES = { ' ': 'Space' };

let current = { id: 0, label: 'A script', target: document.body };

/** The latest press or keystroke: `{ id, label, target, key }`. */
export const currentGesture = () => current;

function nameOf(target) {
  const named = target.closest('button, a, summary, label, output, [data-name]');
  if (named) return named.dataset.name ?? `“${named.textContent.trim()}”`;
  return target.matches('dialog, .filters-backdrop') ? 'the backdrop' : nameOfPanel(target);
}

function nameOfPanel(target) {
  const panel = target.closest('dialog, [role=dialog], [role=menu]');
  return panel ? `“${panel.getAttribute('aria-label')}”` : 'the page';
}

function begin(label, { target, key }) {
  current = { id: current.id + 1, label, target, key };
}

// These capture at the window, so they run before any example hears the event.
addEventListener(
  'pointerdown',
  (event) => begin(`${PRESS_NAMES[event.pointerType] ?? 'Click'} on ${nameOf(event.target)}`, event),
  true,
);
addEventListener('keydown', (event) => begin(`${KEY_NAMES[event.key] ?? event.key} key`, event), true);
