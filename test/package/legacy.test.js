import { codeUnder } from '../support/docs';
// One app takes the manual's steps in order, so each group starts where the one before it ended.
import { createApp, MIGRATION, react19CodeUnder, reactOf, scriptUnder, UNDER_OWN_NAME } from './app';
import { LIBRARIES } from './legacyScenes';
import { FAR_AWAY, usePages } from './pages';

const OTHER_GUIDES = 'docs/other-libraries.md';

const NAMES = Object.keys(LIBRARIES);
const browser = usePages();
let app;

/** Bundles the app with these lines at the top of its entry file. */
function build(lines, options) {
  app.write('entry.jsx', [...lines, app.read('main.jsx')].join('\n'));
  return app.bundle('entry.jsx', options);
}

async function show(script, library, reactVersion = 19) {
  await browser.openWith([script]);
  expect(await browser.user.run(() => parseInt(window.reactVersion))).toBe(reactVersion);
  const { scene, clicks = [] } = LIBRARIES[library];
  await browser.user.run((name) => window.show(name), scene);
  await browser.user.waitFor(() => !!document.querySelector('#app *') || window.problems.length > 0);
  // An error at the mount leaves nothing to click.
  for (const place of clicks) if (await browser.user.sees(place)) await browser.user.click(place);
}

const printed = async (pattern) => (await browser.problems()).filter((line) => pattern.test(line));

function testEachWorks(getScript, reactVersion) {
  test.each(NAMES)('%s works', async (library) => {
    await show(getScript(), library, reactVersion);
    await LIBRARIES[library].use(browser.user);
    expect(await printed(/^Uncaught/)).toEqual([]);
  });
}

/** The real names of the packages that are installed under these names, at any depth. */
function installedAs(...names) {
  const { packages } = JSON.parse(app.read('package-lock.json'));
  return Object.entries(packages).flatMap(([folder, { name }]) => {
    const alias = folder.split('node_modules/').pop();
    return names.includes(alias) ? [name ?? alias] : [];
  });
}

describe('on React 18', () => {
  let script;
  beforeAll(async () => {
    const versions = Object.fromEntries(NAMES.map((name) => [name, LIBRARIES[name].version]));
    app = createApp('apps/legacy', { dependencies: { ...reactOf('18'), 'prop-types': '15', ...versions } });
    // Several peer ranges end before React 18.
    app.install('--legacy-peer-deps');
    script = await build([]);
  });

  testEachWorks(() => script, 18);
});

describe('on React 19 with the originals', () => {
  const firstImport = react19CodeUnder('Install');
  beforeAll(() => {
    app.edit({ dependencies: reactOf('19') }, UNDER_OWN_NAME, MIGRATION.peers);
    app.install();
  });

  test('npm ci accepts the peer ranges, and the originals are still installed', () => {
    app.run('npm', 'ci', '--dry-run', '--prefer-offline');
    expect(installedAs('react-onblur', 'react-onclickoutside')).toEqual([
      'react-onblur',
      'react-onclickoutside',
    ]);
  });

  describe('without the import', () => {
    let script;
    beforeAll(async () => void (script = await build([])));

    test.each(NAMES)('%s throws for lack of findDOMNode', async (library) => {
      await show(script, library);

      await browser.user.click(FAR_AWAY);
      expect(await printed(/^Uncaught.*findDOMNode\)? is not a function/)).not.toEqual([]);
    });
  });

  describe.each(['development', 'production'])('with the import, in %s', (mode) => {
    let script;
    beforeAll(
      async () => void (script = await build([firstImport], { mode, minify: mode === 'production' })),
    );

    testEachWorks(() => script);
  });

  test("the audit's import fails, so it can't pass for a silent audit", async () => {
    const lines = [firstImport, scriptUnder('Step 3: run the audit')];
    await expect(build(lines, { logLevel: 'silent' })).rejects.toThrow('react-onclickoutside/audit');
  });

  test.each(['click', 'tap'])(
    'the recipe swallows a dismissing %s, but not its mousedown or focus',
    async (gesture) => {
      app.write('useDismiss.js', codeUnder(OTHER_GUIDES, 'Make the closing click do nothing else', 'jsx'));
      const script = await app.bundle('swallow.jsx');
      const outcomes = [];
      for (const target of ['a', '[type=checkbox]', '#field']) {
        await browser.openWith([script]);
        await browser.user.waitFor(() => !!document.getElementById('popup'));
        await browser.user[gesture](target);
        await browser.user.waitFor(() => !document.getElementById('popup'));
        outcomes.push(
          await browser.user.run(() => [
            location.hash,
            !!document.querySelector(':checked'),
            ...window.heard,
          ]),
        );
      }
      expect(outcomes).toEqual([
        ['', false, 'mousedown'],
        ['', false, 'mousedown'],
        ['', false, 'mousedown', 'focus'],
      ]);
    },
  );
});

describe('on React 19 after the swap', () => {
  let script;
  beforeAll(async () => {
    app.run('npm', 'pkg', 'delete', 'dependencies.react-onoutside', 'dependencies.react-onblur');
    app.edit(MIGRATION.alias, MIGRATION.npm);
    app.install();
    const blurImport = codeUnder(OTHER_GUIDES, 'From react-onblur', 'javascript').replace(
      'react-onoutside/',
      'react-onclickoutside/',
    );
    app.write('own.jsx', app.read('own.jsx').replace(/.*'react-onblur';\n/, blurImport));
    script = await build([scriptUnder('Step 5: upgrade to React 19'), scriptUnder('Step 3: run the audit')]);
  });

  test('one install has replaced all three', () => {
    expect(installedAs('react-onblur', 'react-onclickoutside', 'react-onoutside')).toEqual([
      'react-onoutside',
    ]);
  });

  testEachWorks(() => script);

  test('the import names the classes that still need it, and no longer the wrapped ones', async () => {
    const lines = {};
    for (const library of [
      'react-transition-group',
      'react-datepicker',
      'react-onclickoutside',
      'react-onblur',
    ]) {
      await show(script, library);
      await LIBRARIES[library].use(browser.user);
      lines[library] = await printed(/find-dom-node/);
    }
    expect(Object.values(lines)).toEqual([[expect.stringContaining(' for Transition')], [], [], []]);
  });

  test("the audit's table shows the difference in the app's class, and what nobody has tried", async () => {
    const { user } = browser;
    await show(script, 'react-onclickoutside');
    for (const place of ['#portal', FAR_AWAY]) await user.click(place);
    const rows = await user.run(() => {
      console.table = (table) => table;
      return window.showAudit();
    });

    const menu = rows.find(({ name }) => name === 'OnClickOutside(AccountMenu)');
    expect(menu).toMatchObject({
      where: expect.stringContaining('menu'),
      mounts: 1,
      compared: 2,
      differences: [{ kind: 'check', line: expect.stringContaining('portal') }],
    });
    // The date picker's calendar and its three dropdowns.
    const unused = rows.filter((row) => row !== menu).map(({ mounts, compared }) => [mounts, compared]);
    expect(unused).toEqual(Array(4).fill([0, 0]));
  });
});
