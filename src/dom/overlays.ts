import { matches, read } from './nodes';

function isDialogOpenToEscape(dialog: HTMLDialogElement & { closedBy?: string }): boolean {
  return dialog.closedBy ? dialog.open && dialog.closedBy !== 'none' : matches(dialog, ':modal');
}

/** In happy-dom 12, every element matches a selector that it doesn't know. */
function isPickerOpen(field: Element): boolean {
  return matches(field, ':open') && !matches(document.documentElement, ':open');
}

/** Whether this is a popover, a picker or a dialog that is open, and that the browser closes on Escape. */
export function closesOnEscape(element: Element): boolean {
  const name = read(element, 'localName');
  if (read(element, 'hasAttribute').call(element, 'popover')) {
    if (matches(element, ':popover-open:not([popover=manual])')) return true;
  }
  if (name === 'dialog') return isDialogOpenToEscape(element as HTMLDialogElement);
  return (name === 'select' || name === 'input') && isPickerOpen(element);
}
