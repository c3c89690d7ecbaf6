// Time passes only when a program says so, for the package and for React's scheduler. Import this before React.

const timers = new Map();
let now = 0;
let lastId = 0;
let isInTimer = false;

window.setTimeout = (action, delay) => {
  timers.set(++lastId, { id: lastId, action, at: now + (delay || 0) });
  return lastId;
};
window.clearTimeout = (id) => timers.delete(id);
performance.now = () => now;
// Without these, the scheduler uses `setTimeout`.
window.MessageChannel = window.setImmediate = undefined;

/** Longer than any chain of promises in React or the package. */
async function runMicrotasks() {
  for (let turn = 0; turn < 20; turn++) await undefined;
}

export const isTimerRunning = () => isInTimer;

export async function letTimePass(milliseconds, onError) {
  const end = now + milliseconds;
  for (let count = 0; count < 1000; count++) {
    await runMicrotasks();
    isInTimer = false;
    const [next] = [...timers.values()].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
    now = next?.at ?? end;
    if (!next) return;
    timers.delete(next.id);
    isInTimer = true;
    try {
      next.action();
    } catch (error) {
      onError(error);
    }
  }
  throw new Error('The timers never end.');
}
