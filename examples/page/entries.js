// The log's entries, newest first. An entry is a gesture, the lines of the trace that explain it, and notes
// on what the trace can't know.
import { followGestures } from './gesture.js';
import { notesAfter, openLayers } from './notes.js';
import { decisiveLines, followTrace } from './trace.js';

const KEPT_ENTRIES = 30;
const ORIGINAL = 'react-onclickoutside';
const GESTURE_ENDS = ['pointerup', 'pointercancel', 'click', 'keydown'];

const subscribers = new Set();
let log = { entries: [], latestId: null };
let gesture = null;
let gestureLines = [];
let gestureNotes = [];
let openAtStart = [];

export const getLog = () => log;

export const isExplained = ({ lines, notes }) => lines.length > 0 || notes.length > 0;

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
  // An entry that explains nothing stays only until the next gesture.
  const earlier = log.entries.filter((entry) => entry.id !== gesture.id && isExplained(entry));
  setEntries([{ ...gesture, lines, notes: gestureNotes }, ...earlier].slice(0, KEPT_ENTRIES));
}

function addLine(line) {
  if (!gesture) return;
  gestureLines.push(line);
  showGesture();
}

/** Waits until the recipes have handled the event, and notes what they did. */
function addNotesLater(event) {
  const id = gesture?.id;
  setTimeout(() => {
    if (!gesture || gesture.id !== id) return;
    const notes = notesAfter(event, { isSwipe: gesture.isSwipe, lines: gestureLines, openAtStart });
    const added = notes.filter((note) => !gestureNotes.includes(note));
    if (!added.length) return;
    gestureNotes = [...gestureNotes, ...added];
    showGesture();
  });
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
  if (next.id !== gesture?.id) {
    gestureLines = [];
    gestureNotes = [];
    openAtStart = openLayers();
  }
  gesture = next;
  showGesture();
});
for (const type of GESTURE_ENDS) addEventListener(type, addNotesLater, true);
