import { matches, read } from './nodes';

function isDialogOpenToEscape(dialog: HTMLDialogElement & { closedBy?: string }): boolean {
  return dialog.closedBy ? dialog.open && dialog.closedBy !== 'none' : matches(dialog, ':modal');
}

function isPopoverOpenToEscape(element: HTMLElement): boolean {
  const attribute = read(element, 'getAttribute').call(element, 'popover');
  if (attribute === null) return false;
  // The property says 'manual' for any value that the browser doesn't know, which may be 'hint'. jsdom has no property.
  const kind = read(element, 'popover') || attribute;
  return /^(auto|hint)?$/i.test(kind) && matches(element, ':popover-open');
}

/** Whether this is a select or an input whose picker is open. In happy-dom 12, every element matches a selector that it doesn't know. */
export function hasOpenPicker(element: Element): boolean {
  const isField = /^(select|input)$/.test(read(element, 'localName'));
  return isField && matches(element, ':open') && !matches(document.documentElement, ':open');
}

/** Whether this is a popover or a dialog that is open, and that the browser closes on Escape. */
export function isOpenOverlay(element: Element): boolean {
  if (isPopoverOpenToEscape(element as HTMLElement)) return true;
  return read(element, 'localName') === 'dialog' && isDialogOpenToEscape(element as HTMLDialogElement);
}
