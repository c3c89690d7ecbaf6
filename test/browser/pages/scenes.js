import { createRoot } from '../../support/createRoot';

/** Lets a test show one of these scenes, each a function of the test's arguments. A scene notes its calls with `note`. */
export function offer(scenes) {
  window.calls = [];
  window.show = (name, ...args) => createRoot(document.getElementById('app')).render(scenes[name](...args));
}

export const note = (what) => void window.calls.push(what);
