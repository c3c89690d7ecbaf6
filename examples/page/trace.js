// Turns the package's trace, which has a line for every event and instance, into one entry for each gesture.
import { currentGesture } from './gesture.js';

const LINE = /^react-onoutside: (.+?), (\w+): (called|not called), (.+)$/;
const PRESS_TYPES = ['mousedown', 'touchstart', 'pointerup', 'mouseup', 'click', 'contextmenu'];
const KEPT_ENTRIES = 30;

/** These two examples always listen. Their lines are shown only for gestures in their own section. */
const SECTION_OF = { useOutsideClick: '#counter', 'OnClickOutside(Note)': '.comparison-side.ours' };

function isWorthShowing({ name, event, isCalled, reason }, { target, key }) {
  if (SECTION_OF[name] && !target.closest(SECTION_OF[name])) return false;
  if (isCalled) return true;
  if (reason === 'a tap waits for its click') return false;
  if (key === 'Escape') return event.type === 'keydown';
  if (key === 'Tab') return event.type === 'keyup';
  return PRESS_TYPES.includes(event.type);
}

/** For each name, the lines of the event that decided: the one that called a handler, or else the first. */
function decisiveLines(lines) {
  const decidingEvent = (name) => {
    const own = lines.filter((line) => line.name === name);
    return (own.find((line) => line.isCalled) ?? own[0]).event;
  };
  return lines.filter(({ name, event, isCalled }) => isCalled || event === decidingEvent(name));
}

/** Turns the trace on, and calls `onEntry({ id, label, lines })` whenever a gesture's entry grows. */
export function followTrace(onEntry) {
  const { debug } = console;
  let heard = [];
  globalThis.REACT_ONOUTSIDE_DEBUG = true;
  console.debug = (text, ...rest) => {
    debug(text, ...rest);
    const [, name, , outcome, reason] = LINE.exec(text) ?? [];
    const gesture = currentGesture();
    const line = { gesture, name, reason, event: rest[0], isCalled: outcome === 'called' };
    if (!name || !isWorthShowing(line, gesture)) return;
    heard = [...heard.filter((earlier) => earlier.gesture === gesture), line];
    onEntry({ id: gesture.id, label: gesture.label, lines: decisiveLines(heard) });
  };
  return () => void (console.debug = debug);
}

/** The entries with this one first, in place of its earlier state. */
export function withEntry(entries, entry) {
  return [entry, ...entries.filter(({ id }) => id !== entry.id)].slice(0, KEPT_ENTRIES);
}
