import { startTimer, type Cleanup } from '../dom/listen';
import { isFrame, pathOf } from '../dom/nodes';
import { focusedIn, type Root } from '../dom/roots';
import { Step } from './eventTypes';
import {
  createGesture,
  createSnapshot,
  isKeyDown,
  join,
  MovedBy,
  nextSerial,
  type Snapshot,
} from './snapshot';
import { dispatchingIn, latestOf, pageTimeline } from './timeline';

/** The innermost frame that has focus. None when the person has left the page. */
function focusedFrame(roots: Root[]): HTMLIFrameElement | undefined {
  return roots
    .map(focusedIn)
    .filter((element): element is HTMLIFrameElement => !!element && isFrame(element))
    .filter((frame) => frame.ownerDocument.hasFocus())
    .pop();
}

/** The element under the pointer, which may be portalled into the frame from inside; else the frame. */
function targetIn(frame: HTMLIFrameElement): Node {
  return [...(frame.contentDocument?.querySelectorAll(':hover') ?? [])].pop() ?? frame;
}

/** A script that runs outside a handler can't be told from a press. */
function whatMovedFocus(previous?: Snapshot): MovedBy {
  if (previous && isKeyDown(previous, 'tab')) return MovedBy.Tab;
  return dispatchingIn(pageTimeline) ? MovedBy.Script : MovedBy.Press;
}

function enterFrame({ gesture }: Snapshot, movedBy: MovedBy): void {
  // The press may be the first that is seen of the person.
  if (movedBy === MovedBy.Press) pageTimeline.lastReal ??= gesture;
  // The next key to come up in the page will have gone down in the frame.
  pageTimeline.keystroke = createGesture(nextSerial());
}

/**
 * A press into an iframe sends the page no event, but takes focus from its window. Given that `blur`, this
 * reports where focus went, at once or after a timer. It gives the way to cancel that timer.
 */
export function detectFrame(
  event: Event,
  roots: Root[],
  report: (snapshot: Snapshot) => void,
): Cleanup | undefined {
  const snapshot = createSnapshot(event, []);
  const previous = latestOf(pageTimeline);
  const movedBy = whatMovedFocus(previous);
  if (previous && movedBy !== MovedBy.Press) join(snapshot, previous.gesture);
  // A key that is down now comes up elsewhere.
  pageTimeline.keystroke.step = Step.Up;

  function reportFrame(): void {
    const frame = focusedFrame(roots);
    snapshot.windowBlur = { frame, movedBy };
    if (frame) snapshot.path = pathOf(targetIn(frame));
    if (frame && event.isTrusted) enterFrame(snapshot, movedBy);
    report(snapshot);
  }
  // Firefox sets `activeElement` only after the event.
  if (!focusedFrame(roots)) return startTimer(reportFrame);
  reportFrame();
}
