// Reads the package's trace, which has a line for each event and each instance that listens for it.

const LINE = /^react-onoutside: (.+?), \w+: (called|not called), (.+?)(?:\. Where: (.+))?$/;
const PRESS_TYPES = ['mousedown', 'touchstart', 'pointerup', 'mouseup', 'click', 'contextmenu'];

/** These two examples always listen. Their lines are shown only for gestures in their own section. */
const SECTION_OF = { useOutsideClick: '#counter', 'OnClickOutside(Note)': '.side.ours' };

/** Turns the trace on, and calls `onLine({ name, where, isCalled, reason, event })` for each line. */
export function followTrace(onLine) {
  const { debug } = console;
  globalThis.REACT_ONOUTSIDE_DEBUG = true;
  console.debug = (text, ...rest) => {
    debug(text, ...rest);
    // The line is a format string, in which %% stands for %.
    const match = typeof text === 'string' && LINE.exec(text.replaceAll('%%', '%'));
    if (!match) return;
    const [, name, outcome, reason, where] = match;
    onLine({ name, where, isCalled: outcome === 'called', reason, event: rest[0] });
  };
}

function isWorthShowing({ name, event, isCalled }, { target, key }) {
  if (SECTION_OF[name] && !target.closest(SECTION_OF[name])) return false;
  if (isCalled) return true;
  if (key === 'Escape') return event.type === 'keydown';
  if (key === 'Tab') return event.type === 'keyup';
  return PRESS_TYPES.includes(event.type);
}

/** For each instance, the lines in which it called its handler, or else its first line. */
export function decisiveLines(allLines, gesture) {
  const lines = allLines.filter((line) => isWorthShowing(line, gesture));
  return lines.filter((line) => {
    const own = lines.filter(({ name, where }) => name === line.name && where === line.where);
    return own.some(({ isCalled }) => isCalled) ? line.isCalled : line === own[0];
  });
}
