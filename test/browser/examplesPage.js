import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { ROOT } from '../support/versions';
import { examplesUser } from './examplesUser';
import { useBrowser } from './session';

/** Starts `npm start`'s server and a browser for a test file. Any error or warning on the page fails the test. */
export function useExamplesPage(browser = useBrowser(async () => ({}))) {
  const user = {};
  let server;
  let url;

  beforeAll(async () => {
    Object.assign(user, examplesUser(browser));
    server = spawn(process.execPath, [path.join(ROOT, 'examples/serve.js')], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    url = `${await once(server.stdout, 'data')}`.match(/http:\S+/)[0];
  });
  afterAll(() => server.kill());
  afterEach(async () => expect(await browser.problems()).toEqual([]));

  const watchForProblems = () =>
    user.run(() => {
      window.problems = [];
      console.error = console.warn = (message) => window.problems.push(message);
      addEventListener('error', (event) => window.problems.push(event.message));
    });

  async function open(width, height) {
    await user.visit(url, width, height);
    await user.run(() => scrollTo(0, 0));
    await watchForProblems();
  }

  /** Opens the manual, then goes Back to a page that has to load again. */
  async function leaveAndComeBack() {
    // An unload listener keeps the page out of the back/forward cache.
    await user.run(() => addEventListener('unload', () => {}));
    await browser.driver.goto(`${url}docs/api.md`);
    await browser.driver.page.goBack();
    await user.findByText();
    await user.settle();
    await watchForProblems();
  }

  /** The log's entries, oldest first. */
  const log = () =>
    user.run(() =>
      [...document.querySelectorAll('.log-entry')]
        .reverse()
        .map((entry) => [...entry.children].map((line) => line.textContent)),
    );

  /** What each Copy button within an element copies, by the name of its block. */
  const copyAll = (selector) =>
    user.run((within) => {
      const texts = {};
      for (const source of document.querySelectorAll(`${within} .source`)) {
        navigator.clipboard.writeText = async (text) =>
          (texts[source.querySelector('span').textContent] = text);
        source.querySelector('button').click();
      }
      return texts;
    }, selector);

  return { user, open, leaveAndComeBack, log, copyAll };
}
