// Runs before a page's own script, so that no library wraps or stops these listeners.

const TYPES = ['pointerdown', 'mousedown', 'touchend', 'pointerup', 'click', 'keydown', 'keyup'];
const FOCUS_TYPES = ['focusin', 'focusout', 'blur'];

/** Longer than the 50 ms at which MUI's trap looks for lost focus. */
const STILL_FOR = 100;

const seen = [];
let lastEventAt = 0;

function nameOf(target) {
  if (!target.localName) return target === window ? 'window' : 'document';
  return target.localName + (target.id ? `#${target.id}` : `.${target.classList[0] ?? ''}`);
}

function record(event) {
  if (event.type === 'blur' && event.target !== window) return;
  const within = seen.findLast((earlier) => earlier.eventPhase);
  const how = [event.key, event.isTrusted ? 'trusted' : 'scripted', within && `within ${within.type}`];
  window.story.push(`${event.type} on ${nameOf(event.target)} (${how.filter(Boolean).join(', ')})`);
  if (event.type === 'focusin') window.focused.push(event.target);
  seen.push(event);
  lastEventAt = performance.now();
}

/** The page's events and the package's trace, in order. */
window.story = [];
window.focused = [];
for (const type of [...TYPES, ...FOCUS_TYPES]) addEventListener(type, record, true);
window.REACT_ONOUTSIDE_DEBUG = true;
console.debug = (line) => window.story.push(`    ${line}`);

/** Widgets move focus after a timer or a transition. This waits until they are done. */
window.comeToRest = async () => {
  const isMoving = () => document.getAnimations().some(({ playState }) => playState === 'running');
  const start = (lastEventAt = performance.now());
  while (performance.now() - lastEventAt < STILL_FOR) {
    if (lastEventAt - start > 10_000) throw new Error('The page never comes to rest');
    await new Promise((done) => setTimeout(done, 20));
    if (isMoving()) lastEventAt = performance.now();
  }
};
