import { matches, read } from './nodes';

function isDialogOpenToEscape(dialog: HTMLDialogElement & { closedBy?: string }): boolean {
  return dialog.closedBy ? dialog.open && dialog.closedBy !== 'none' : matches(dialog, ':modal');
}

/** Whether this is a select or an input whose picker is open. In happy-dom 12, every element matches a selector that it doesn't know. */
export function hasOpenPicker(element: Element): boolean {
  const isField = /^(select|input)$/.test(read(element, 'localName'));
  return isField && matches(element, ':open') && !matches(document.documentElement, ':open');
}

/** Whether this is a popover or a dialog that is open, and that the browser closes on Escape. */
export function isOpenOverlay(element: Element): boolean {
  const isPopover = read(element, 'hasAttribute').call(element, 'popover');
  if (isPopover && matches(element, ':popover-open:not([popover=manual])')) return true;
  return read(element, 'localName') === 'dialog' && isDialogOpenToEscape(element as HTMLDialogElement);
}
