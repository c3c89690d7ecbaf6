import { recordIn, unrecorded } from './records';

// Each element has a strip along its top that is its own, to be pressed. Nothing is painted, which saves time.
const CSS = `
  html { height: 100%; overflow: hidden; opacity: 0 }
  body { height: 100%; margin: 0 }
  body *, :host * { display: inline-block; box-sizing: border-box; vertical-align: top; min-width: 50px;
    margin: 4px; padding: 30px 4px 4px; border: 0; outline: 0; caret-color: transparent; position: static }
  input { width: 50px; height: 40px }
  iframe { width: 250px; height: 150px; padding: 0 }
  :popover-open { position: fixed; inset: 400px 0 auto auto }
  [hidden], .hidden, :not(:focus-within) > [data-needs-focus-within] { display: none }
  dialog:not([open]), [popover]:not(:popover-open) { display: none }
  nav { position: fixed; top: 0; visibility: hidden }
  nav * { position: absolute; visibility: visible; pointer-events: none }`;

const hasLayout = !navigator.userAgent.includes('jsdom');

/** For the page, and for each frame. */
export function prepareWindow(view) {
  const { document } = view;
  recordIn(view);
  if (hasLayout) document.head.appendChild(document.createElement('style')).textContent = CSS;
  // With no listener that could cancel it, Chromium sends a touch on without waiting for the page.
  view.addEventListener('touchstart', () => {}, { passive: false });
  // The key by which the Chromium player learns that a tap's click has come. Nothing else may see it.
  view.addEventListener(
    'keyup',
    (event) => event.key === 'F24' && unrecorded.stopImmediatePropagation.call(event),
    true,
  );
  // Dragging selected text would hand the mouse to the system.
  view.addEventListener('dragstart', (event) => unrecorded.preventDefault.call(event), true);
  return view;
}
