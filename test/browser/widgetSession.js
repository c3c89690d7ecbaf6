import fs from 'node:fs';
import path from 'node:path';
import { BLUR_APIS } from '../support/apis';
import { bundle, pageFor } from '../support/pages';
import { ROOT } from '../support/versions';
import { engine, unlessHere, useBrowser } from './session';

const FOLDER = path.join(ROOT, 'test/widgets');
const read = (name) => fs.readFileSync(path.join(FOLDER, 'pages', name), 'utf8');

/** With `TRACE=1`, pages are development builds, and each test prints its events and the package's trace. */
const isTracing = !!process.env.TRACE;

export const FAR_AWAY = { x: 800, y: 550 };
export const ORIGINAL = 'react-onblur';
export const BLUR_SUBJECTS = [...BLUR_APIS, ORIGINAL];

/** `test.each` or `describe.each`. How libraries differ doesn't depend on the engine, so Chromium has that survey. */
export const eachOf =
  (define, { everyEngine = [], chromium }) =>
  (name, body) => {
    const reason = engine !== 'chromium' && 'Chromium has the survey of libraries';
    for (const row of new Set([...everyEngine, ...chromium])) {
      unlessHere(!everyEngine.includes(row) && reason, define).each([row])(name, body);
    }
  };

function checkInstalled() {
  const { devDependencies } = JSON.parse(fs.readFileSync(path.join(FOLDER, 'package.json'), 'utf8'));
  const missing = Object.keys(devDependencies).find(
    (name) => !fs.existsSync(path.join(FOLDER, 'node_modules', name)),
  );
  if (missing)
    throw new Error(`${missing} is not installed in test/widgets. Run: npm ci --prefix test/widgets`);
}

async function filesOf(page) {
  return {
    [`/${page}`]: pageFor(['/recorder.js', `/${page}.js`], read('page.css')),
    [`/${page}.js`]: await bundle(path.join(FOLDER, `pages/${page}.jsx`), 'react-18', {
      mode: isTracing ? 'development' : 'production',
      loader: { '.css': 'text' },
      minify: true,
    }),
  };
}

/** Starts the browser for a test file that shows the pages in test/widgets. Each is bundled when it is first shown. */
export function useWidgets() {
  const files = { '/recorder.js': read('recorder.js') };
  const browser = useBrowser(() => (checkInstalled(), files));
  const rest = () => browser.user.run(() => window.comeToRest());
  const calls = () => browser.user.run(() => window.calls);

  afterEach(async () => {
    if (!isTracing) return;
    const story = await browser.user.run(() => window.story);
    process.stdout.write(`\n${engine}: ${expect.getState().currentTestName}\n${story.join('\n')}\n`);
  });

  async function show(page, scene, api, { options = {}, ...props } = {}) {
    if (!files[`/${page}`]) Object.assign(files, await filesOf(page));
    await browser.open(`/${page}`);
    await browser.user.run((...args) => window.show(...args), scene, api, options, props);
    return {
      ...browser.user,
      rest,
      calls,
      waitToSee: (selector) => browser.user.waitFor((css) => !!document.querySelector(css), selector),
      waitForFocusOn: (selector) =>
        browser.user.waitFor((css) => document.activeElement.matches(css), selector),
    };
  }

  /** So many calls once the page is at rest, and one more for a press outside, which shows that it still listens. */
  async function expectCalls(count, outside = '#outside') {
    await rest();
    expect(await calls()).toHaveLength(count);
    await browser.user.click(outside);
    expect(await calls()).toHaveLength(count + 1);
    // Development builds of the libraries print warnings of their own.
    if (!isTracing) expect(await browser.problems()).toEqual([]);
  }

  return { show, expectCalls };
}
