import { peekNodes } from './boundary';
import { hasDom, rootsOf, type Cleanup, type Root } from './dom';
import { releaseLatest } from './gesture';
import { addListeners, type Hear } from './listeners';
import { isSameList } from './lists';
import { landsOutside } from './outside';
import { adopt } from './probe';
import type { Rules } from './rules';
import { nextSerial, type Gesture, type Sighting } from './sighting';

/** Starts listening by these rules, or goes on listening by new ones; without rules, stops. */
export type Watcher = (rules?: Rules | false) => void;

export function createWatcher(): Watcher {
  let rules: Rules | undefined;
  /** When the listening began. It is also the watcher's name in `spared` sets. */
  let serial = 0;
  let followed: Node[] | undefined;
  let roots: Root[] = [];
  let removeListeners: Cleanup | undefined;
  let calledIn: Gesture | undefined;

  function unlisten(): void {
    if (removeListeners) removeListeners();
    removeListeners = followed = undefined;
  }

  /** Moves the listeners to where the nodes are now. */
  function follow(nodes: Node[]): void {
    if (nodes === followed) return;
    const { container } = rules!.boundary;
    const found = rootsOf(container ? [container(), ...nodes] : nodes);
    if (!removeListeners || !isSameList(found, roots)) {
      unlisten();
      removeListeners = addListeners((roots = found), rules!, judge, hear);
    }
    followed = nodes;
  }

  function locate(): Node[] {
    const nodes = peekNodes(rules!.boundary);
    const before = roots;
    follow(nodes);
    // In a root that it has only now reached, the listening begins now.
    if (roots.some((root) => !before.includes(root))) {
      adopt(window.event);
      serial = nextSerial();
    }
    return nodes;
  }

  /** Whether an event is judged with the rest of its gesture. */
  function isJoined(sighting: Sighting): boolean | undefined {
    return sighting.isReal || rules!.joinsScripted;
  }

  function judgeTarget(sighting: Sighting): void {
    let isOutside = false;
    try {
      const nodes = rules!.boundary.nodes();
      follow(nodes);
      isOutside = nodes.length > 0 && landsOutside(sighting, rules!, nodes);
    } finally {
      // A closed shadow root has an event judged a second time.
      if (!isOutside) sighting.spared.add(serial);
      else if (sighting.spared.size) sighting.spared.delete(serial);
    }
  }

  function judge(sighting: Sighting): void {
    const { type, gesture, spared } = sighting;
    if (rules!.types.includes(type)) judgeTarget(sighting);
    // Focus may be going to a frame or popup that the nodes were moved into without a render.
    else if (type === 'blur') locate();
    else if (isJoined(sighting) && gesture.ends.includes(spared)) judgeTarget(sighting);
  }

  const hear: Hear = (type, sighting, isJudged) => {
    if (rules && !isJudged) judgeTarget(sighting);
    if (!rules) return;
    const { gesture, origin } = sighting;
    const joined = isJoined(sighting);
    const isFresh = (joined ? origin : sighting).serial > serial;
    const isOutside = !sighting.spared.has(serial) && !(joined && origin.ends.some((end) => end.has(serial)));
    const isRepeat = joined && calledIn === gesture && (rules.oncePerGesture || sighting.isEcho);

    const calls = rules.decide ? rules.decide(type, sighting, isOutside, isFresh) : isOutside;
    if (calls && isFresh && !isRepeat && followed!.length) {
      calledIn = gesture;
      rules.handler.call(undefined, sighting.event);
    }
  };

  return (next) => {
    const last = rules;
    rules = next && hasDom() ? next : undefined;
    const hasNewTypes = !rules || !last || !isSameList(last.types, rules.types);
    if (hasNewTypes) roots = [];
    if (hasNewTypes || last.cancels !== rules!.cancels || last.detectIframes !== rules!.detectIframes)
      unlisten();
    if (!rules) return last && releaseLatest();

    // A parent attaches its refs, and often places a portal's container, after its children have mounted.
    const nodes = locate();
    if (!nodes.length || !nodes[0].isConnected) Promise.resolve().then(() => rules && locate());
  };
}
