import { startTimer, type Cleanup } from '../dom/listen';
import { pathOf, read } from '../dom/nodes';
import { focusedIn, type Root } from '../dom/roots';
import { Step } from './eventTypes';
import { createSnapshot, isKeyDown, join, type Snapshot } from './snapshot';
import { isInFlight, latestOf, page } from './timeline';

/** The innermost frame that has focus. None when the user has left the page. */
function focusedFrame(roots: Root[]): HTMLIFrameElement | null {
  const elements = roots.map(focusedIn) as (HTMLIFrameElement | null)[];
  const frames = elements.filter((one) => one && read(one, 'contentWindow') && one.ownerDocument.hasFocus());
  return frames.pop() || null;
}

/** The element under the pointer, which may be portalled into the frame from inside; else the frame. */
function targetIn(frame: HTMLIFrameElement): Node {
  const content = frame.contentDocument;
  return (content && [...content.querySelectorAll(':hover')].pop()) || frame;
}

/**
 * A press into an iframe sends the page no event, but takes focus from its window. Given that `blur`, this
 * reports where focus went. The event is a gesture of its own unless Tab or a handler moved focus.
 */
export function detectFrame(
  event: Event,
  roots: Root[],
  report: (snapshot: Snapshot) => void,
): Cleanup | undefined {
  const snapshot = createSnapshot(event, []);
  const previous = latestOf(page);
  if (previous && (isKeyDown(previous, 'tab') || isInFlight(previous))) join(snapshot, previous.gesture);
  // A key that is down now comes up elsewhere.
  page.keystroke.step = Step.Up;

  function reportFrame(): void {
    const frame = (snapshot.frame = focusedFrame(roots));
    if (frame) snapshot.path = pathOf(targetIn(frame));
    report(snapshot);
  }
  // Firefox sets `activeElement` only after the event.
  if (!focusedFrame(roots)) return startTimer(reportFrame);
  reportFrame();
}
