import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../support/versions';
import { react19CodeUnder, run } from './app';
import { addOldLibrary, everyCaller, EXPORTS, installCallers } from './entries';
import { matrix } from './matrix';
import { usePages } from './pages';

const BUNDLERS = ['esbuild', 'webpack', 'vite'];
const MODES = ['development', 'production'];

const browser = usePages();
let app;

beforeAll(() => {
  app = installCallers({
    esbuild: '0.28',
    // The minifier of webpack 5.114 breaks React 19 itself: nothing renders.
    webpack: '5.107',
    '@rspack/core': '2',
    vite: '8',
    'react-datepicker': '6.9.0',
    original: 'npm:react-onclickoutside@6.13.2',
  });
});

function build(options) {
  const warnings = JSON.parse(app.run('node', 'build.mjs', JSON.stringify(options)).stdout);
  return { code: app.read('dist/main.js'), warnings };
}

async function resultOf(code) {
  await browser.openWith([code]);
  expect(await browser.problems()).toEqual([]);
  return browser.user.run(() => window.result);
}

/** By a name that each copy of the package gives its wrappers, and the original has no use for. */
const enginesIn = (code) => code.split(/[`'"]WithOnBlur\(/).length - 1;

const ONE_COPY = {
  shared: EXPORTS,
  wrapped: ['OnClickOutside(Menu)', 'WithOnBlur(Menu)'],
  esModule: [true, true],
};

test('on React 19 with only the main entry, no caller has findDOMNode and the audit is off', async () => {
  const { code } = build({ bundler: 'esbuild', entry: 'noImports.js', mode: 'development' });
  expect(await resultOf(code)).toEqual({ found: everyCaller('TypeError'), isAuditOn: false });
});

describe.each(BUNDLERS.flatMap((bundler) => MODES.map((mode) => [bundler, mode])))(
  'built by %s for %s',
  (bundler, mode) => {
    const isDevelopment = mode === 'development';

    test('bare imports survive, and every caller has findDOMNode', async () => {
      const { code, warnings } = build({
        bundler,
        mode,
        entry: 'bareImports.js',
        config: './webpack.remedy.mjs',
      });
      expect(warnings).toEqual([]);
      await browser.openWith([code]);
      expect(await browser.user.run(() => window.result)).toEqual({
        found: everyCaller('menu'),
        isAuditOn: isDevelopment,
      });
      const lines = isDevelopment ? [expect.stringContaining('findDOMNode was called for Menu')] : [];
      expect(await browser.problems()).toEqual(lines);
    });

    test('an app that imports each entry, and a dependency that requires it, share one copy', async () => {
      const { code, warnings } = build({ bundler, mode, entry: 'oneCopy.js' });
      expect(warnings).toEqual([]);
      expect(await resultOf(code)).toEqual(ONE_COPY);
      expect(enginesIn(code)).toBe(1);
      expect(code.includes('REACT_ONOUTSIDE_AUDIT')).toBe(isDevelopment);
    });
  },
);

test('without ignoreWarnings, webpack warns that react-dom has no such export', () => {
  const { warnings } = build({ bundler: 'webpack', mode: 'development', entry: './old-library/named.js' });
  expect(warnings).toEqual([expect.stringMatching(/^export 'findDOMNode' .* was not found in 'react-dom'/)]);
});

describe.each(['webpack', 'rspack'])('under %s, libraries that ship .mjs or "type": "module"', (bundler) => {
  const options = { bundler, entry: 'esLibraries.js' };
  beforeAll(() => {
    addOldLibrary(app, 'type-module-library', { type: 'module' });
    addOldLibrary(app, 'mjs-library');
    app.write('node_modules/mjs-library/named.mjs', app.read('old-library/named.js'));
    app.write('manual.config.cjs', react19CodeUnder('webpack 5 and Rspack'));
  });

  test('fail to build with the default settings', () => {
    expect(() => build({ ...options, mode: 'development' })).toThrow(
      /export 'findDOMNode' .* was not found in 'react-dom'/,
    );
  });

  test.each(MODES)("have findDOMNode with the manual's settings, in %s", async (mode) => {
    const { code, warnings } = build({ ...options, mode, config: './manual.config.cjs' });
    expect(warnings).toEqual([]);
    expect(await resultOf(code)).toEqual({
      ...everyCaller('menu'),
      more: { typeModule: 'menu', mjs: 'menu' },
    });
  });
});

describe('find-dom-node works where there is no require', () => {
  test("on Vite's server, with the package in ssr.noExternal", () => {
    expect(app.run('node', 'loadOnServer.mjs', '/onServer.js').stdout).toBe('null true');
  });

  test.each(['node', 'browser'])("in esbuild's ES module for %s, with react-dom external", (platform) => {
    const flags = ['--bundle', '--format=esm', `--platform=${platform}`, '--external:react-dom'];
    app.run('node_modules/.bin/esbuild', 'onServer.js', ...flags, '--outfile=dist/server.mjs');
    expect(app.run('node', 'dist/server.mjs').stdout).toBe('null true');
  });
});

test.each([false, 'auto', 'preferred', true])(
  'under Rollup with requireReturnsDefault: %s, require gives the function',
  (requireReturnsDefault) => {
    const [input, output] = ['required.cjs', 'dist/required.mjs'].map((file) => path.join(app.folder, file));
    const plugins = ['-p', 'node-resolve', '-p', `commonjs=${JSON.stringify({ requireReturnsDefault })}`];
    run(
      ROOT,
      'node_modules/.bin/rollup',
      input,
      '--file',
      output,
      '--external',
      'react,react-dom',
      ...plugins,
    );
    expect(app.run('node', output).stdout).toBe('function onClickOutside,function withOnBlur');
  },
);

describe("under Vite's dev server", () => {
  let server;
  let url;
  beforeAll(async () => {
    for (const name of ['bareImports', 'oneCopy'])
      app.write(`${name}.html`, `<script type="module" src="/${name}.js"></script>`);
    server = spawn('node', ['serve.mjs'], { cwd: app.folder, env: { PATH: process.env.PATH } });
    url = String(await once(server.stdout, 'data')).trim();
  });
  afterAll(() => server.kill());

  test.each([
    ['every caller has findDOMNode', 'bareImports', { found: everyCaller('menu'), isAuditOn: true }],
    ['there is one copy', 'oneCopy', ONE_COPY],
  ])('%s', async (_, page, expected) => {
    await browser.driver.goto(`${url}${page}.html`);
    await browser.user.waitFor(() => !!window.result);
    expect(await browser.user.run(() => window.result)).toEqual(expected);
  });
});

matrix(
  test,
  ['esbuild', 'vite'],
  ['webpack'],
)('beside react-datepicker 6.9, %s ships one copy; its cost is printed', (bundler) => {
  const options = { bundler, mode: 'production', entry: 'datepicker.js', external: ['react', 'react-dom'] };
  const [ours, original] = [{}, { 'react-onclickoutside': 'original' }].map(
    (alias) => build({ ...options, alias }).code,
  );
  expect([enginesIn(ours), enginesIn(original)]).toEqual([1, 0]);
  const cost = gzipSync(ours).length - gzipSync(original).length;
  process.stdout.write(`${bundler}: ${cost} B over the original, minified and gzipped\n`);
});
