// These bundlers ignore `exports`, so they get the ES5 build.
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

/** Prints the bytes, minified and gzipped, that each import adds to an app. They include hoist-non-react-statics. */
function printCosts(app, bundler, builds) {
  const sizeOf = (names, from) => gzipSync(bundleOf(app, names, from), { level: 9 }).length;
  const empty = sizeOf(['version'], 'react');
  const print = (label, names, from) =>
    process.stdout.write(`${bundler}, ${label}: ${sizeOf(names, from) - empty} B\n`);

  print('react-onclickoutside 6.13.2', ['default'], 'original');
  for (const [syntax, from] of Object.entries(builds)) {
    print(`useOutsideClick as ${syntax}`, ['useOutsideClick'], from);
    print(`onClickOutside as ${syntax}`, ['onClickOutside'], from);
    print(`all five APIs as ${syntax}`, APIS, from);
  }
}

/** Opens an API's menu, and tells whether it is open after clicks inside, and then after `leave`. */
async function tryMenu(api, leave) {
  const { user } = browser;
  const isOpen = () => user.sees(`#${api}-field`);
  await user.click(`#${api}`);
  await user.click(`#${api}-portal`);
  await user.click(`#${api}-field`);
  const afterInside = await isOpen();
  await leave(user);
  return { api, afterInside, afterLeaving: await isOpen() };
}

async function expectWorkingMenus(code) {
  await browser.openWith([code]);
  const ways = [
    [APIS, (user) => user.click(FAR_AWAY)],
    [BLUR_APIS, (user) => user.press('Escape')],
    [BLUR_APIS, (user) => user.press('Tab')],
  ];
  for (const [apis, leave] of ways) {
    for (const api of apis)
      expect(await tryMenu(api, leave)).toEqual({ api, afterInside: true, afterLeaving: false });
  }
  expect(await browser.user.run(() => window.isOneCopy)).toEqual([true, true, true]);
  expect(await browser.problems()).toEqual([]);
}

describe('webpack 3', () => {
  let app;
  beforeAll(() => void (app = installWebpack('3')));

  test('with its own UglifyJS and module concatenation, every menu closes', async () => {
    await expectWorkingMenus(build(app, { entry: './menus.js' }));
  });

  test('the cost is printed', () => printCosts(app, 'webpack 3', { ES5: PACKAGE }));
});

describe('webpack 4.25', () => {
  let app;
  beforeAll(() => void (app = installWebpack('4.25')));

  test.each([undefined, { drop_console: true }, { collapse_vars: false }])(
    "with uglify-es's compress option at %j, every menu closes",
    async (compress) => {
      await expectWorkingMenus(build(app, { entry: './menus.js', compress }));
    },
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

  test('the cost is printed', () =>
    printCosts(app, 'webpack 4.25', { ES5: PACKAGE, ES2017: `${PACKAGE}/dist/esm/index.mjs` }));
});
