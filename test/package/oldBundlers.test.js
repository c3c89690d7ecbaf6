// These bundlers ignore `exports`, so they get the ES5 build.
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { APIS, BLUR_APIS } from '../support/apis';
import { createApp, MIGRATION, reactOf } from './app';
import { FAR_AWAY, usePages } from './pages';

const PACKAGE = 'react-onclickoutside';

const browser = usePages();

function installWebpack(webpack) {
  const dependencies = { ...reactOf('16.14'), webpack, original: 'npm:react-onclickoutside@6.13.2' };
  const app = createApp('apps/oldBundlers', { dependencies }, MIGRATION.alias);
  app.install();
  return app;
}

function build(app, options) {
  // These versions of webpack hash with MD4.
  const { stdout } = app.run('node', '--openssl-legacy-provider', 'build.js', JSON.stringify(options));
  expect(JSON.parse(stdout)).toEqual([]);
  return app.read('dist/main.js');
}

/** The bundle of an app that imports only these names, without React. */
function bundleOf(app, names, from = PACKAGE) {
  const imports = names.map((name) => `${name} as _${name}`);
  app.write(
    'entry.js',
    `import { ${imports} } from '${from}'; window.used = [${names.map((name) => `_${name}`)}];`,
  );
  return build(app, { entry: './entry.js', externals: { react: 'React', 'react-dom': 'ReactDOM' } });
}

/**
 * Prints the bytes, minified and gzipped, that each import adds to an app. They include hoist-non-react-statics.
 * The ceilings leave room for growth: they are there to catch an accident in the build.
 */
function expectCostsBelow(app, bundler, ceilings) {
  const sizeOf = (names, from) => gzipSync(bundleOf(app, names, from), { level: 9 }).length;
  const empty = sizeOf(['version'], 'react');
  function printCost(label, names, from) {
    const cost = sizeOf(names, from) - empty;
    process.stdout.write(`${bundler}, ${label}: ${cost} B\n`);
    return cost;
  }

  printCost('react-onclickoutside 6.13.2', ['default'], 'original');
  expect(printCost('useOutsideClick', ['useOutsideClick'])).toBeLessThan(ceilings.useOutsideClick);
  expect(printCost('onClickOutside', ['onClickOutside'])).toBeLessThan(ceilings.onClickOutside);
  expect(printCost('all five APIs', APIS)).toBeLessThan(ceilings.all);
}

/** Opens an API's menu, which must stay open for clicks inside, and close at `leave`. */
async function expectMenuToClose(api, leave) {
  const { user } = browser;
  const isOpen = () => user.sees(`#${api}-field`);
  await user.click(`#${api}`);
  await user.click(`#${api}-portal`);
  await user.click(`#${api}-field`);
  const afterInside = await isOpen();
  await leave(user);
  expect({ api, afterInside, afterLeaving: await isOpen() }).toEqual({
    api,
    afterInside: true,
    afterLeaving: false,
  });
}

const clickOutside = (user) => user.click(FAR_AWAY);

async function expectWorkingMenus(app, options) {
  await browser.openWith([build(app, { entry: './oneMenu.js', ...options })]);
  await expectMenuToClose('onClickOutside', clickOutside);
  expect(await browser.problems()).toEqual([]);

  await browser.openWith([build(app, { entry: './menus.js', ...options })]);
  for (const api of APIS) await expectMenuToClose(api, clickOutside);
  for (const api of BLUR_APIS) {
    await expectMenuToClose(api, (user) => user.press('Escape'));
    await expectMenuToClose(api, (user) => user.press('Tab'));
  }
  expect(await browser.user.run(() => window.isOneCopy)).toEqual([true, true, true]);
  expect(await browser.problems()).toEqual([]);
}

describe('webpack 3', () => {
  let app;
  beforeAll(() => void (app = installWebpack('3')));

  test('with its own UglifyJS and module concatenation, every menu closes', () => expectWorkingMenus(app));

  test('the cost is printed, and stays below its ceiling', () =>
    expectCostsBelow(app, 'webpack 3', { useOutsideClick: 18_500, onClickOutside: 20_000, all: 24_000 }));
});

describe('webpack 4.25', () => {
  let app;
  beforeAll(() => void (app = installWebpack('4.25')));

  test.each([{ drop_console: true }, { collapse_vars: false }, undefined])(
    "with uglify-es's compress option at %j, every menu closes",
    (compress) => expectWorkingMenus(app, { compress }),
  );

  test('what an app does not import is left out, and so is development code', () => {
    const marks = [
      'OnClickOutside(',
      'WithOnBlur(',
      'focusin',
      'getDerivedStateFromProps',
      'REACT_ONOUTSIDE',
    ];
    const foundWith = (names) => {
      const code = bundleOf(app, names);
      return marks.filter((mark) => code.includes(mark));
    };
    // hoist-non-react-statics names `getDerivedStateFromProps`.
    expect(foundWith(APIS)).toEqual([
      'OnClickOutside(',
      'WithOnBlur(',
      'focusin',
      'getDerivedStateFromProps',
    ]);
    expect(foundWith(['onClickOutside'])).toEqual(['OnClickOutside(', 'getDerivedStateFromProps']);
    expect(foundWith(['useOutsideClick'])).toEqual([]);
  });

  test('the cost is printed, and stays below its ceiling', () =>
    expectCostsBelow(app, 'webpack 4.25', { useOutsideClick: 12_500, onClickOutside: 16_000, all: 22_500 }));
});

test("webpack 5 with an alias to the package's folder, which bypasses exports, closes every menu", async () => {
  const app = installWebpack('5.107');
  await expectWorkingMenus(app, { alias: { [PACKAGE]: path.join(app.folder, 'node_modules', PACKAGE) } });
});
