import { listen, type Cleanup, type Root } from './dom';
import { listenForFrames } from './frames';
import { sight } from './gesture';
import { adopt, pathOfEvent, probe, sightings, type Judge } from './probe';
import type { Rules } from './rules';
import type { Sighting } from './sighting';

const CAPTURING = 1;

/** `isJudged` is false when the probe could not see the target: a frame took focus, or a test made the call. */
export type Hear = (type: string, sighting: Sighting, isJudged?: boolean) => void;

/** Adds one watcher's own listeners to its roots. An event that passes several of them is heard once. */
export function addListeners(roots: Root[], rules: Rules, judge: Judge, hear: Hear): Cleanup {
  const { types, capture, cancels, detectIframes } = rules;
  const hearsFocus = !!rules.decide;
  const heard = roots.length > 1 && new WeakSet<Sighting>();
  const cleanups: Cleanup[] = [];

  function onEvent(type: string, event: Event): void {
    const sighting = sightings.get(event);
    // Unseen by the probe: it was under way when the listening began, or a test calls this listener by hand.
    if (!sighting) return event.eventPhase ? adopt(event) : hear(type, sight(event, pathOfEvent(event)));
    if (heard) {
      // On the way down, a closed root still hides the target. Its own listener or the way back up will tell.
      const { path } = sighting;
      const isHidden = roots.some((root) => path.includes(root.host!) && !path.includes(root));
      if ((isHidden && event.eventPhase === CAPTURING) || heard.has(sighting)) return;
      heard.add(sighting);
    }
    hear(type, sighting, true);
  }

  // Focus that Tab or a handler moved is no press. Only rules that decide for themselves may want it.
  const onFrameFocus = (sighting: Sighting): unknown =>
    (hearsFocus || !sighting.cause) && hear('blur', sighting);

  for (const root of roots) {
    const view = root.defaultView;
    cleanups.push(probe(root, detectIframes ? [...types, 'blur'] : types, judge));
    types.forEach((type, index) => {
      if (types.indexOf(type) < index) return;
      const listener = (event: Event): void => onEvent(type, event);
      const isScrollBlocking = type === 'touchstart' || type === 'touchmove';
      cleanups.push(
        listen(root, type, listener, isScrollBlocking ? { capture, passive: !cancels } : !!capture),
      );
      if (capture && heard) cleanups.push(listen(root, type, listener));
    });
    // In a shadow tree `window.event` is not set, so the event that started the listening is met on its way up.
    if (view && heard) cleanups.push(listen(view, 'mousedown', adopt), listen(view, 'keydown', adopt));
    if (view && detectIframes) cleanups.push(listenForFrames(view, roots, onFrameFocus));
  }
  // Emptied, as the browser keeps a removed listener, and all that it can reach, until a full collection.
  return () => cleanups.splice(0).forEach((cleanup) => cleanup());
}
