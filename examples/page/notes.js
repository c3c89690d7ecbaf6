// The trace says only whether a handler was called. These notes say what then happened on the page.
// They come from the DOM and the trace's own lines, so they repeat none of the package's rules.

/** What the recipes open. `owner` is the component as the trace names it, and `parent` closes its layer too. */
const LAYERS = [
  { name: 'dropdown', selector: '[role=menu][aria-label=Fruit]', owner: 'OnClickOutside(Dropdown)' },
  { name: 'submenu', selector: '[role=menu][aria-label=Berries]', parent: 'dropdown' },
  { name: 'menu', selector: '.actions-list', owner: 'WithOnBlur(Menu)' },
  { name: 'dialog', selector: '.order[open]', owner: 'Dialog' },
  { name: 'list of sizes', selector: '.order-sizes', owner: 'SizePicker', parent: 'dialog' },
  { name: 'sidebar', selector: '.filters', owner: 'FilterPanel' },
  { name: 'popover', selector: '.filters :popover-open', parent: 'sidebar', isNative: true },
];

export const openLayers = () => LAYERS.filter(({ selector }) => document.querySelector(selector));

const outermost = (layers) => layers.filter(({ parent }) => !layers.some(({ name }) => name === parent));

const linesOf = ({ owner }, lines) => lines.filter(({ name, where }) => (where ?? name) === owner);

function closedWithoutCall(closed, lines) {
  return outermost(closed)
    .filter((layer) => !linesOf(layer, lines).some(({ isCalled }) => isCalled))
    .map(({ name, isNative }) => `${isNative ? 'The browser' : 'The recipe’s own code'} closed the ${name}.`);
}

/** The trace has a line for each event that an instance listens for, so no line means no such event. */
function missedBySwipe(stillOpen, lines) {
  return outermost(stillOpen)
    .filter((layer) => !linesOf(layer, lines).length)
    .map(({ name }) => `The ${name} stayed open. A swipe fires none of the events that it listens for.`);
}

function ignoredAsRepeat(stillOpen) {
  return outermost(stillOpen).map(
    ({ name }) => `The recipe ignored this, as a repeat of the click or tap that opened the ${name}.`,
  );
}

/** The notes for a gesture, once the page has handled this event of it. */
export function notesAfter(event, { isSwipe, lines, openAtStart }) {
  const openNow = openLayers();
  const stillOpen = openAtStart.filter((layer) => openNow.includes(layer));
  const closed = openAtStart.filter((layer) => !openNow.includes(layer));
  const notes = closedWithoutCall(closed, lines);
  if (isSwipe && event.type === 'pointercancel') notes.push(...missedBySwipe(stillOpen, lines));
  // The recipes cancel no other click.
  if (event.type === 'click' && event.defaultPrevented) notes.push(...ignoredAsRepeat(stillOpen));
  return notes;
}
