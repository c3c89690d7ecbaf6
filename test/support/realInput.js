// Plays events in jsdom as a browser would send them: trusted, and in the form of test/gestures/recorded.

const real = new WeakSet();

// The engine judges by gesture only where there are pointer events, and jsdom has none.
window.PointerEvent ??= MouseEvent;

// jsdom keeps `isTrusted` on a hidden twin and clears it at each dispatch. Import this before anything else listens.
function markAsTrusted(event) {
  if (real.has(event)) event[Object.getOwnPropertySymbols(event)[0]].isTrusted = true;
}
const TYPES =
  `pointerdown pointerup pointercancel touchstart touchend mousedown mouseup click auxclick contextmenu
  keydown keyup`.split(/\s+/);
for (const type of TYPES) window.addEventListener(type, markAsTrusted, true);

/** "click #button detail=1" as `{ type, target, detail }`. */
export function parse(line) {
  const [type, selector, ...fields] = line.split(' ');
  const entries = fields
    .map((field) => field.split('='))
    .map(([name, text]) => [name, decodeURIComponent(text)]);
  const { detail = 0, isPrimary, ...texts } = Object.fromEntries(entries);
  return {
    type,
    target: document.querySelector(selector),
    detail: +detail,
    isPrimary: !!isPrimary,
    ...texts,
  };
}

function send({ type, target, ...fields }) {
  if (type === 'focusout') return document.activeElement.blur();
  if (type === 'focusin') return target.focus();
  // No MouseEvent, or jsdom would add a label's click to the recorded one.
  const event = Object.assign(new Event(type, { bubbles: true, cancelable: true, composed: true }), fields);
  real.add(event);
  target.dispatchEvent(event);
}

/** Sends the lines' events. Those that came `during` another are sent before its dispatch ends. */
export function play(lines) {
  const pending = lines.map(parse);
  while (pending.length) {
    const next = pending.shift();
    const sendNested = () => {
      while (pending[0]?.during) send(pending.shift());
    };
    window.addEventListener(next.type, sendNested, { once: true });
    send(next);
    window.removeEventListener(next.type, sendNested);
  }
}
