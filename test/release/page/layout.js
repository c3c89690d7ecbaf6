// What real input needs of the page.
import { focusedElement } from './scripted';

const EMPTY_SPOT = { x: 500, y: 680 };

/** Where to press an element: on its own strip, or on its scrollbar. */
export function pointOn(element, isOnScrollbar) {
  const box = element !== document.body && element?.getBoundingClientRect?.();
  if (!box?.width) return EMPTY_SPOT;
  const point = { x: isOnScrollbar ? box.right - 5 : box.left + 8, y: box.top + 8 };
  let frame = element.ownerDocument.defaultView?.frameElement;
  for (; frame; frame = frame.ownerDocument.defaultView.frameElement) {
    point.x += frame.getBoundingClientRect().left;
    point.y += frame.getBoundingClientRect().top;
  }
  return point.x < innerWidth && point.y < innerHeight ? point : EMPTY_SPOT;
}

/** Chromium takes focus from a hidden or disabled element at its next frame. Nothing else needs a wait for one. */
export async function letFocusDrop() {
  const element = focusedElement();
  if (!element.checkVisibility) return;
  if (element.checkVisibility() && !element.disabled && !element.closest('[inert]')) return;
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

/** Enough stops that Tab never leaves the page, as the browser would keep focus for the next program. */
export function addTabStops() {
  const stops = `<nav>${'<button></button>'.repeat(13)}</nav>`;
  document.body.insertAdjacentHTML('afterbegin', stops);
  document.body.insertAdjacentHTML('beforeend', stops);
}

/** No selection and no focus, and the next Tab goes to the app's first control. */
export function resetFocus() {
  const stop = document.querySelector('nav').lastChild;
  getSelection().removeAllRanges();
  stop.focus();
  stop.blur();
}
