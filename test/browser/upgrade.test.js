import { execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { CAUSES } from '../../src/audit/causes';
import { codeUnder } from '../support/docs';
import { bundle, pageFor } from '../support/pages';
import { ROOT } from '../support/versions';
import { engine, unlessHere, useBrowser } from './session';

// The migration guide's route from React 16 to 19, beside the original. Only the audit gets a development build.

const GUIDE = 'docs/migration.md';
const DEFAULTS = codeUnder(GUIDE, 'Turn on capture', 'javascript');
const SEARCH = codeUnder(GUIDE, 'If you come from React 15 or 16', 'sh');
const LOG_STOPS = codeUnder(GUIDE, 'If you come from React 15 or 16', 'javascript');

const PAGE = require.resolve('./pages/upgrade.jsx');
const built = (name) => path.join(ROOT, `dist/esm/${name}.mjs`);
const SWAP = { 'react-onclickoutside': built('index'), 'react-onclickoutside/audit': built('audit') };

/** What the app's entry file starts with, and how it is built. */
const APPS = {
  // The original needs `findDOMNode` to run on React 19 at all.
  original: {
    entry: "import 'find-dom-node';",
    mode: 'production',
    alias: { 'find-dom-node': built('find-dom-node') },
  },
  swapped: {
    entry: codeUnder(GUIDE, 'Step 2: keep the old rule', 'javascript'),
    mode: 'production',
    alias: SWAP,
  },
  capturing: { entry: DEFAULTS, mode: 'production', alias: SWAP },
  audited: { entry: `import 'react-onclickoutside/audit';\n${DEFAULTS}`, mode: 'development', alias: SWAP },
};

const reason = engine !== 'chromium' && "where React listens doesn't depend on the browser";

unlessHere(reason, describe)('from React 16 to 19', () => {
  const files = {};
  const browser = useBrowser(() => files);

  async function open(app, version, menuProps) {
    const { entry, ...options } = APPS[app];
    const page = `/${app}/${version}`;
    const stdin = { contents: `${entry}\nrequire(${JSON.stringify(PAGE)});`, resolveDir: ROOT };
    files[page] = pageFor(`${page}.js`, 'p { height: 20px }');
    files[`${page}.js`] ??= await bundle(null, version, { entryPoints: [], stdin, ...options });
    await browser.open(page);
    await browser.user.run((props) => window.show('page', props), menuProps);
    await browser.user.waitFor(() => !!document.getElementById('menu'));
    return browser.user;
  }

  /** Whether the menu has closed, and which of the page's handlers have run. */
  const outcome = () =>
    browser.user.run(() => [document.getElementById('menu') ? 'open' : 'closed', ...window.calls]);

  async function outcomeOfClick(app, version, target, menuProps) {
    await (await open(app, version, menuProps)).click(target);
    return outcome();
  }

  describe.each(['click', 'tap'])('after a %s on an element whose React handler stops it', (input) => {
    test.each([
      ['original', 'react-16', 'closed'],
      ['original', 'react-19', 'open'],
      ['swapped', 'react-16', 'closed'],
      ['swapped', 'react-19', 'open'],
      ['capturing', 'react-16', 'closed'],
      ['capturing', 'react-19', 'closed'],
    ])('the menu of the %s app on %s is %s', async (app, version, state) => {
      const user = await open(app, version);
      await user[input]('#stops');
      expect(await outcome()).toEqual([state]);
      await user[input]('#plain');
      expect(await outcome()).toEqual(['closed', 'onMouseDown']);
      expect(await browser.problems()).toEqual([]);
    });
  });

  const NAMED = [expect.stringContaining(CAUSES.capture.because)];
  const RAN = ['closed', 'onMouseDown'];

  test.each(
    [
      ['a React handler that stops the event changes nothing', '#stops', ['closed'], ['closed'], []],
      ['a natively stopped event closes the menu', '#stops-natively', ['open'], ['closed'], NAMED],
      ['a removed target closes the menu', '#removes-itself', ['open'], ['closed'], NAMED],
      ['an element that closing unmounts loses its handler', '#shown-while-open', RAN, ['closed'], NAMED],
      [
        'the stopPropagation prop hides the event',
        '#plain',
        RAN,
        ['closed'],
        NAMED,
        { stopPropagation: true },
      ],
      ['a toggle reopens the menu, which the audit misses', '#toggle', ['closed'], ['open'], []],
      ['a toggle with the ignore class closes it', '#ignored-toggle', ['closed'], ['closed'], []],
    ].map(([name, target, before, now, lines, props]) => ({ name, target, before, now, lines, props })),
  )('with capture, $name', async ({ target, before, now, lines, props }) => {
    expect(await outcomeOfClick('original', 'react-16', target, props)).toEqual(before);
    expect(await outcomeOfClick('capturing', 'react-16', target, props)).toEqual(now);
    expect(await outcomeOfClick('capturing', 'react-19', target, props)).toEqual(now);
    await outcomeOfClick('audited', 'react-16', target, props);
    expect(await browser.problems()).toEqual(lines);
  });

  test('the console snippet logs the events that are stopped, and no others', async () => {
    const user = await open('swapped', 'react-16');
    await user.run((code) => {
      window.logged = [];
      console.log = (type, target) => window.logged.push(`${type} ${target.id}`);
      new Function(code)();
    }, LOG_STOPS);
    for (const place of ['#plain', '#stops', '#stops-natively']) await user.click(place);
    expect(await user.run(() => window.logged)).toEqual(['mousedown stops', 'mousedown stops-natively']);
  });

  test('the search finds the handlers that stop the event, and the toggles', () => {
    const app = fs.mkdtempSync(path.join(os.tmpdir(), 'upgrade-'));
    fs.cpSync(PAGE, path.join(app, 'src/Page.jsx'));
    const found = execSync(SEARCH, { cwd: app, encoding: 'utf8' });
    fs.rmSync(app, { recursive: true });
    for (const part of ['id="stops"', "addEventListener('mousedown'", 'id="toggle"'])
      expect(found).toContain(part);
  });
});
