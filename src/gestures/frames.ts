import { startTimer, type Cleanup } from '../dom/listen';
import { isFrame, pathOf } from '../dom/nodes';
import { focusedIn, type Root } from '../dom/roots';
import { createSnapshot, isScripted, join, MovedBy, whatMovedFocus, type Snapshot } from './snapshot';
import { dispatchingIn, latestOf, pageTimeline, recordFrameFocus, recordWindowBlur } from './timeline';

/** The innermost iframe that has focus. There is none when the user has switched to another tab or window. */
function focusedFrame(roots: Root[]): HTMLIFrameElement | undefined {
  return roots
    .map(focusedIn)
    .filter((element): element is HTMLIFrameElement => !!element && isFrame(element))
    .filter((frame) => frame.ownerDocument.hasFocus())
    .pop();
}

/** The element under the pointer, which may be portalled into the frame from inside; else the frame. */
function targetIn(frame: HTMLIFrameElement): Node {
  const page = frame.contentDocument;
  if (!page) return frame;
  return [...page.querySelectorAll(':hover')].pop() || frame;
}

/**
 * A click in an iframe fires no event in the page, but takes focus from its window. Given that `blur`, this reports
 * where focus went, at once or after a timer. It returns a function that cancels the timer.
 */
export function detectFrame(
  event: Event,
  roots: Root[],
  report: (snapshot: Snapshot) => void,
): Cleanup | undefined {
  const snapshot = createSnapshot(event, []);
  const previous = latestOf(pageTimeline);
  // A script that runs outside a handler can't be told from a press.
  const movedBy = whatMovedFocus(previous, !dispatchingIn(pageTimeline));
  if (previous && movedBy !== MovedBy.Press) join(snapshot, previous.gesture);
  recordWindowBlur(pageTimeline);

  function reportFrame(): void {
    const frame = focusedFrame(roots);
    snapshot.windowBlur = { frame, movedBy };
    if (frame) snapshot.path = pathOf(targetIn(frame));
    if (frame && !isScripted(snapshot)) recordFrameFocus(pageTimeline, snapshot.gesture, movedBy);
    report(snapshot);
  }
  // Firefox sets `activeElement` only after the event.
  if (!focusedFrame(roots)) return startTimer(reportFrame);
  reportFrame();
}
