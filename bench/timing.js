const WARM_UP_MS = 20;
const SAMPLE_MS = 40;

export const PRESS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'];

export const BUBBLING = { bubbles: true, cancelable: true, composed: true };

export function dispatch(target, types, [clientX, clientY] = [5, 5]) {
  const init = { ...BUBBLING, detail: 1, pointerType: 'mouse', clientX, clientY };
  for (const type of types) {
    target.dispatchEvent(new (type.startsWith('pointer') ? PointerEvent : MouseEvent)(type, init));
  }
}

export function strike(target, key) {
  for (const type of ['keydown', 'keyup'])
    target.dispatchEvent(new KeyboardEvent(type, { ...BUBBLING, key }));
}

function repeat(work, ms) {
  const start = performance.now();
  let runs = 0;
  let elapsed;
  do {
    work();
    runs++;
  } while ((elapsed = performance.now() - start) < ms);
  return { runs, elapsed };
}

/** Microseconds for `each` run of `work`, and the number of `runs`, the untimed ones too. */
export function time(work, sampleMs = SAMPLE_MS) {
  // Untimed: the JIT settles, and the last entrant's garbage goes.
  const warmUp = repeat(work, WARM_UP_MS);
  const { runs, elapsed } = repeat(work, sampleMs);
  return { each: (elapsed * 1000) / runs, runs: warmUp.runs + runs };
}
