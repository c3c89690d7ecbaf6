import { focusedIn, rootsOf } from './dom';
import { isTab, maySwitchWindow } from './keys';
import type { Gesture, Sighting } from './sighting';

/** What one watcher remembers of focus, so that it hears once of each element that focus moves to. */
export interface FocusTracker {
  /** Takes note of a target that a press or Escape has already reported. */
  settle(sighting: Sighting): void;
  /** Forgets what has been reported. */
  reset(): void;
  /** Whether this focus or key event shows focus on an element that is yet to be judged. */
  hasMoved(type: string, sighting: Sighting, isFresh: boolean, hearsPresses: boolean): boolean;
}

export const FOCUS_TYPES = ['keydown', 'keyup', 'focusin', 'focusout'];

/** Weak, as the elements may be another component's, and unmount. */
function remember(...elements: (Node | null | undefined)[]): WeakSet<Node> {
  return new WeakSet(elements.filter(Boolean) as Node[]);
}

export function trackFocus(nodes: Node[]): FocusTracker {
  /** Where focus rests. The browser focuses it again when the user comes back to the window. */
  let focused = remember(...rootsOf(nodes).map(focusedIn));
  // The body stands for no focus at all.
  focused.delete(document.body);
  let judged = remember();
  /** The gesture that last moved focus by itself, without a script. */
  let movedBy: Gesture | undefined;

  function isNews(target: Node): boolean {
    const isKnown = judged.has(target);
    judged = remember(target);
    return !isKnown;
  }

  function arrive(
    { path: [target], cause, gesture }: Sighting,
    isFresh: boolean,
    hearsPresses: boolean,
  ): boolean {
    if (focused.has(target)) return false;
    focused = remember(target);
    if (!cause || cause === 'handler') return isFresh && isNews(target);

    // Tab is reported by its keyup, and a press by the press rules.
    movedBy = gesture;
    if (cause === 'press' && hearsPresses && isFresh) judged = remember(target);
    return false;
  }

  function leave(target: Node): boolean {
    // When it is the window that loses focus, the element stays the active one.
    if (!rootsOf([target]).some((root) => focusedIn(root) === target)) {
      focused = remember();
      judged.delete(target);
    }
    return false;
  }

  return {
    settle({ path, gesture }) {
      if (movedBy !== gesture) judged = remember(path[0]);
    },
    reset() {
      judged = remember();
    },
    hasMoved(type, sighting, isFresh, hearsPresses) {
      const { event, gesture, path } = sighting;
      if (type === 'focusin') return arrive(sighting, isFresh, hearsPresses);
      if (type === 'focusout') return leave(path[0]);
      // The Tab of Alt+Tab can come up in the page without having moved focus.
      const counts =
        type === 'keyup'
          ? isTab(event) && (!event.isTrusted || movedBy === gesture)
          : !maySwitchWindow(event);
      return counts && isFresh && isNews(path[0]);
    },
  };
}
