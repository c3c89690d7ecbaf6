import { bundle, pageFor } from '../support/pages';
import { useBrowser } from './session';

/** Starts the browser for a test file that shows the scenes of one page; see pages/scenes.js. */
export function useScenes(page, options) {
  const browser = useBrowser(async () => ({
    '/': pageFor('/scenes.js', '#app { width: 400px } #app * { min-height: 20px }'),
    '/blank': pageFor([]),
    '/scenes.js': await bundle(require.resolve(page), globalThis.version ?? 'react-19', options),
  }));

  async function show(...args) {
    await browser.open('/');
    await browser.user.run((...given) => window.show(...given), ...args);
    await browser.user.settle();
    return browser.user;
  }

  /** The calls since this was last asked, once the timers that move focus have run. */
  const takeCalls = () =>
    browser.user.run(() => new Promise((done) => setTimeout(() => done(window.calls.splice(0)), 60)));

  return { show, takeCalls, problems: () => browser.problems() };
}
