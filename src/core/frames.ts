import { focusedIn, listen, pathOf, type Cleanup, type Root } from './dom';
import { sight } from './gesture';
import type { Sighting } from './sighting';

/**
 * What a window that just lost focus lost it to: an iframe, or the element under the pointer in it, which may
 * be portalled from inside. Nothing when the user left the page, or for a frame whose events are heard anyway.
 */
function pressedInFrame(roots: Root[]): Node | undefined {
  for (const root of roots) {
    const frame = focusedIn(root) as HTMLIFrameElement | null | undefined;
    if (frame && frame.contentWindow && frame.ownerDocument.hasFocus()) {
      const content = frame.contentDocument;
      if (!content) return frame;
      if (!roots.includes(content as Root)) return [...content.querySelectorAll(':hover')].pop() || frame;
    }
  }
}

/** A press into an iframe sends the page no event, but takes focus from its window. */
export function listenForFrames(view: Window, roots: Root[], onPress: (sighting: Sighting) => void): Cleanup {
  let timer: number | undefined;
  const stop = listen(view, 'blur', (event) => {
    const sighting = sight(event, []);
    const report = (): boolean => {
      sighting.path = pathOf(pressedInFrame(roots));
      if (sighting.path.length) onPress(sighting);
      return sighting.path.length > 0;
    };
    clearTimeout(timer);
    // Firefox sets `activeElement` only after the event.
    if (!report()) timer = setTimeout(report);
  });
  return () => {
    stop();
    clearTimeout(timer);
  };
}
