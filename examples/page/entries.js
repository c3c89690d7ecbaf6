// The log's entries, newest first. An entry is a gesture and the lines of the trace that explain it.
import { followGestures } from './gesture.js';
import { decisiveLines, followTrace } from './trace.js';

const KEPT_ENTRIES = 30;
const ORIGINAL = 'react-onclickoutside';

const subscribers = new Set();
let log = { entries: [], latestId: null };
let gesture = null;
let gestureLines = [];

export const getLog = () => log;

export function subscribe(onChange) {
  subscribers.add(onChange);
  return () => subscribers.delete(onChange);
}

function setEntries(entries) {
  log = { entries, latestId: gesture?.id };
  for (const onChange of subscribers) onChange();
}

function linesToShow() {
  const lines = decisiveLines(gestureLines, gesture);
  const isPressOnOriginal = !gesture.key && gesture.target.closest('.side.original');
  if (!isPressOnOriginal || lines.some(({ name }) => name === ORIGINAL)) return lines;
  return [...lines, { name: ORIGINAL, isCalled: false }];
}

function showGesture() {
  const lines = linesToShow();
  // A new entry would move the text that the user is selecting or scrolling.
  if (!lines.length && gesture.target.closest('.log')) return setEntries(log.entries);
  // An entry with no lines stays only until the next gesture.
  const earlier = log.entries.filter((entry) => entry.id !== gesture.id && entry.lines.length);
  setEntries([{ ...gesture, lines }, ...earlier].slice(0, KEPT_ENTRIES));
}

function addLine(line) {
  if (!gesture) return;
  gestureLines.push(line);
  showGesture();
}

/** react-onclickoutside has no trace, so the comparison reports its calls. */
export function logOriginalCall(event) {
  addLine({ name: ORIGINAL, isCalled: true, reason: `for ${event.type}`, event });
}

export function clearLog() {
  gesture = null; // The rest of the click on Clear is not logged either.
  setEntries([]);
}

followTrace(addLine);
followGestures((next) => {
  if (next.id !== gesture?.id) gestureLines = [];
  gesture = next;
  showGesture();
});
