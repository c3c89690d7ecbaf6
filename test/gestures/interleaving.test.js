import fc from 'fast-check';
import { play } from '../support/realInput';
import { BlurWatcher } from '../../src/blur/blurWatcher';
import { DEFAULT_SWITCHES } from '../../src/blur/switches';
import { Watcher } from '../../src/watch/watcher';
import { seeded } from '../support/seeds';
import { PAGE } from './page';
import { RECORDINGS } from './recordings';

const PRESS_ENDS = ['pointerup', 'mouseup', 'click', 'contextmenu'];
const COMPLETED = { types: PRESS_ENDS, capture: true, awaitsPress: true, oncePerGesture: true };

/** The rules that each API makes at its defaults. */
const KINDS = {
  onClickOutside: { rules: { types: ['mousedown', 'touchstart'], capture: false } },
  'onClickOutside for clicks': { rules: { types: ['click'], capture: false } },
  useOutsideClick: { rules: COMPLETED },
  withOnBlur: { rules: { types: ['mousedown'], capture: true }, switches: DEFAULT_SWITCHES },
  useOnBlur: { rules: COMPLETED, switches: DEFAULT_SWITCHES },
};

/** Each input is what a browser sends in one go. Other inputs, and scripts, can come only between two. */
function inputsOf(lines) {
  const inputs = [];
  for (const line of lines) {
    if (/^(pointer|key)/.test(line)) inputs.push([]);
    inputs.at(-1).push(line);
  }
  return inputs;
}

function programs(gestures) {
  const names = Object.keys(gestures).filter((name) => name !== 'access key');
  const isKey = (name) => gestures[name][0].startsWith('key');
  const track = (some) => fc.array(fc.constantFrom(...some), { minLength: 2, maxLength: 6 });
  const toggle = fc.record({
    kind: fc.constantFrom(...Object.keys(KINDS)),
    // In a handler of the input's nth event; before the input if it has no such event.
    during: fc.nat(4),
  });
  return fc.record({
    tracks: fc.tuple(track(names.filter((name) => !isKey(name))), track(names.filter(isKey))),
    turns: fc.array(fc.record({ hand: fc.nat(1), toggles: fc.array(toggle, { maxLength: 2 }) }), {
      minLength: 30,
      maxLength: 30,
    }),
  });
}

/** Plays one hand's presses and the other's keystrokes in turns, while watchers start and stop. Gives their calls. */
async function run(gestures, { tracks, turns }) {
  const [menu] = document.getElementsByTagName('menu');
  const queues = tracks.map((names) =>
    names.flatMap((name) => {
      const gesture = { name };
      return inputsOf(gestures[name]).map((lines) => ({ gesture, lines }));
    }),
  );
  const begun = new Set();
  const listenings = [];
  const running = new Map();
  const gestureOfEvent = new WeakMap();

  function toggle(kind) {
    const { rules, switches } = KINDS[kind];
    if (running.has(kind)) return void (running.get(kind).watch(), running.delete(kind));
    const listening = { kind, older: new Set(begun), calls: [] };
    const handler = (event) => listening.calls.push(gestureOfEvent.get(event));
    const all = { ...rules, name: kind, boundary: { nodes: () => [menu] }, ignoredClasses: [], handler };
    const watcher = switches ? new BlurWatcher() : new Watcher();
    if (switches) watcher.watchBlur(all, switches);
    else watcher.watch(all);
    running.set(kind, watcher);
    listenings.push(listening);
  }

  for (const { hand, toggles } of turns) {
    const input = queues[hand].shift() ?? queues[1 - hand].shift();
    if (!input) break;
    const { gesture, lines } = input;
    const types = lines.map((line) => line.split(' ')[0]);
    const listeners = new AbortController();
    const { signal } = listeners;
    for (const type of types) {
      const note = (event) => (begun.add(gesture), gestureOfEvent.set(event, gesture));
      window.addEventListener(type, note, { capture: true, signal });
    }
    for (const { kind, during } of toggles) {
      if (types[during])
        document.body.addEventListener(types[during], () => toggle(kind), { once: true, signal });
      else toggle(kind);
    }
    play(lines);
    listeners.abort();
    await Promise.resolve();
  }
  jest.runAllTimers();
  for (const watcher of running.values()) watcher.watch();
  return listenings;
}

test.each(Object.keys(RECORDINGS))(
  '%s: no call for an opening gesture, and never two for one, however presses, keys and listenings interleave',
  async (engine) => {
    jest.useFakeTimers();
    navigator.userActivation = { isActive: true };
    let calls = 0;
    await fc.assert(
      fc.asyncProperty(programs(RECORDINGS[engine]), async (program) => {
        document.body.innerHTML = `${PAGE}<menu></menu>`;
        for (const listening of await run(RECORDINGS[engine], program)) {
          const { kind, older } = listening;
          const forOpening = listening.calls.filter((gesture) => older.has(gesture));
          const repeats = listening.calls.filter((gesture, index, all) => all.indexOf(gesture) < index);
          expect({ kind, forOpening, repeats }).toEqual({ kind, forOpening: [], repeats: [] });
          calls += listening.calls.length;
        }
      }),
      seeded(100),
    );
    expect(calls).toBeGreaterThan(300);
  },
);
