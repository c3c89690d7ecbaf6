import { codeUnder } from '../support/docs';
import { bundle, pageFor } from '../support/pages';
import { ROOT } from '../support/versions';
import { engine, unlessHere, useBrowser } from './session';

// The remedies in troubleshooting and known limits, as production builds. Each is also shown to go wrong without its remedy.

const APP = `
import { createRoot } from 'react-dom-client';
window.closeCount = 0;
createRoot(document.getElementById('app')).render(
  <>
    <Example onClose={() => window.closeCount++} />
    <input id="next" />
  </>,
);`;

const files = {};
const browser = useBrowser(() => files);

async function openWith(script) {
  // The browser caches what is served, so each page has a path of its own.
  const page = `/page-${Object.keys(files).length}`;
  files[page] = pageFor(`${page}.js`);
  files[`${page}.js`] = script;
  await browser.open(page);
}

/** Shows the example under a heading, followed by a field. `leftOut` is a part of its code to delete. */
async function show(heading, leftOut = '') {
  const code = codeUnder('docs/troubleshooting.md', heading, 'jsx');
  expect(code).toContain(leftOut);
  const contents = code.replace(leftOut, '').replace('export default', 'const Example =') + APP;
  const script = await bundle(null, 'react-19', {
    entryPoints: [],
    stdin: { contents, loader: 'jsx', resolveDir: ROOT },
    mode: 'production',
    minify: true,
  });
  await openWith(script);
  await browser.user.waitFor(() => !!document.getElementById('next'));
  return browser.user;
}

const hasFocus = (selector) => browser.user.run((css) => document.activeElement.matches(css), selector);
const isOpen = () => browser.user.sees('input[aria-label]');

/** A test that runs only in Chromium, for this reason. */
const inChromium = (reason) => unlessHere(engine !== 'chromium' && reason, test);

afterEach(async () => expect(await browser.problems()).toEqual([]));

describe('focusing the toggle from the handler', () => {
  const HEADING = 'The clicked field loses focus';

  test('takes focus from the field that was clicked', async () => {
    const user = await show(HEADING, "if (event.key === 'Escape')");
    await user.click('button');
    await user.click('#next');
    expect([await isOpen(), await hasFocus('button')]).toEqual([false, true]);
  });

  test('leaves focus in that field if it is done only for Escape', async () => {
    const user = await show(HEADING);
    await user.click('button');
    await user.click('#next');
    expect([await isOpen(), await hasFocus('#next')]).toEqual([false, true]);
    await user.click('button');
    expect(await hasFocus('input[aria-label]')).toBe(true);
    await user.press('Escape');
    expect([await isOpen(), await hasFocus('button')]).toEqual([false, true]);
  });
});

describe('Tab from a portal at the end of the page', () => {
  const HEADING = 'A portal stays open after Tab';
  const REMEDY = 'onKeyDown={closeOnTab}';

  inChromium('where Tab goes after the last stop depends on the browser')(
    'leaves it open until focus comes back to an outside element',
    async () => {
      const user = await show(HEADING, REMEDY);
      await user.click('button');
      await user.press('Tab');
      expect([await isOpen(), await hasFocus('body')]).toEqual([true, true]);
      await user.press('Tab');
      expect([await isOpen(), await hasFocus('button')]).toEqual([true, true]);
      await user.press('Tab');
      expect([await isOpen(), await hasFocus('#next')]).toEqual([false, true]);
    },
  );

  test('closes it, and goes on from the toggle, if the last control handles Tab', async () => {
    const user = await show(HEADING);
    await user.click('button');
    expect(await isOpen()).toBe(true);
    await user.press('Tab');
    expect([await isOpen(), await hasFocus('#next')]).toEqual([false, true]);
  });

  test('closes it if a tab stop comes after the portal', async () => {
    const user = await show(HEADING, REMEDY);
    await user.click('button');
    await user.run(() => document.body.insertAdjacentHTML('beforeend', '<a href="#app">Back to top</a>'));
    await user.press('Tab');
    expect([await isOpen(), await hasFocus('a')]).toEqual([false, true]);
  });
});

describe("Escape in a search field, with listenEsc: 'unhandled'", () => {
  const HEADING = 'Escape clears a search field and closes the panel';
  const textAndCloseCount = () =>
    browser.user.run(() => [document.querySelector('[type=search]').value, window.closeCount]);

  async function typeAndEscape(user) {
    await user.click('[type=search]');
    await user.type('ab');
    expect(await textAndCloseCount()).toEqual(['ab', 0]);
    await user.press('Escape');
  }

  inChromium('not every browser clears the field')('both clears the field and fires', async () => {
    await typeAndEscape(await show(HEADING, 'onKeyDown={clearOnEscape}'));
    expect(await textAndCloseCount()).toEqual(['', 1]);
  });

  test('first clears and then fires, if the field handles Escape', async () => {
    const user = await show(HEADING);
    await typeAndEscape(user);
    expect(await textAndCloseCount()).toEqual(['', 0]);
    await user.press('Escape');
    expect(await textAndCloseCount()).toEqual(['', 1]);
  });
});

describe.each(['react-15', 'preact-10', 'react-19'])('hiding the focused field on %s', (version) => {
  test.each([
    ['fires if focus moves before the render', false, ['focusin']],
    ["doesn't fire if focus moves in the callback of setState", true, []],
  ])('%s', async (_, waitsForRender, calls) => {
    await openWith(await bundle(require.resolve('./pages/wizardStep.jsx'), version, { mode: 'production' }));
    const { user } = browser;
    await user.run((waits) => window.show('step', waits), waitsForRender);
    await user.click('#field');
    await user.press('Enter');
    await user.waitFor(() => document.activeElement.id === 'next');
    await user.settle();
    expect(await user.run(() => window.calls)).toEqual(calls);
  });
});

inChromium('interactivity is new in Chromium')(
  'a click on a locked component is inside with the inert attribute, but not with CSS interactivity',
  async () => {
    const user = await show('Escape clears a search field and closes the panel');
    await user.run(() => void (document.getElementById('app').inert = true));
    await user.click('[type=search]');
    expect(await user.run(() => window.closeCount)).toBe(0);
    await user.run(() => {
      document.getElementById('app').inert = false;
      document.getElementById('app').style.interactivity = 'inert';
    });
    await user.click('[type=search]');
    expect(await user.run(() => window.closeCount)).toBe(1);
  },
);
