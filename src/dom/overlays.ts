import { matches, read } from './nodes';

function isDialogOpenToEscape(dialog: HTMLDialogElement & { closedBy?: string }): boolean {
  return dialog.closedBy ? dialog.open && dialog.closedBy !== 'none' : matches(dialog, ':modal');
}

/** Whether this is a popover, a picker or a dialog that is open, and that the browser closes on Escape. */
export function closesOnEscape(element: Element): boolean {
  const name = read(element, 'localName');
  if (read(element, 'hasAttribute').call(element, 'popover')) {
    if (matches(element, ':popover-open:not([popover=manual])')) return true;
  }
  if (name === 'dialog') return isDialogOpenToEscape(element as HTMLDialogElement);
  return (name === 'select' || name === 'input') && matches(element, ':open');
}
