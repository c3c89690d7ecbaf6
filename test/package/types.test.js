import fs from 'node:fs';
import path from 'node:path';
import { codeBlocks } from '../support/docs';
import { ROOT } from '../support/versions';
import { createApp, FROM_TARBALL, MIGRATION, reactOf } from './app';
import { matrix } from './matrix';

const RESOLUTIONS = { node10: 'commonjs', node16: 'node16', bundler: 'preserve' };

const NO_INTEROP = { esModuleInterop: false, allowSyntheticDefaultImports: false };
const INTEROP = { esModuleInterop: true, allowSyntheticDefaultImports: true };
const SYNTHETIC_DEFAULTS = { esModuleInterop: false, allowSyntheticDefaultImports: true };

const withAndWithoutLibCheck = (flags) => [false, true].map((skipLibCheck) => ({ ...flags, skipLibCheck }));

/** An app with the files of types/, and the package under both of its names. */
function createTypesApp(manifest) {
  const app = createApp(
    'types',
    manifest,
    { dependencies: { 'react-onoutside': FROM_TARBALL } },
    MIGRATION.alias,
  );
  const aliased = app.read('importForms.tsx').replaceAll("'react-onoutside", "'react-onclickoutside");
  app.write('aliasedImportForms.tsx', aliased);
  return app;
}

/**
 * The .tsx files to compile. One whose name ends in `before19` or `from19` is for those versions of @types/react
 * alone, and one that ends in `interop` needs synthetic default imports.
 */
function casesFor(reactTypes, { allowSyntheticDefaultImports } = INTEROP) {
  const forOthers = parseInt(reactTypes) < 19 ? '.from19.' : '.before19.';
  return [...fs.readdirSync(path.join(__dirname, 'types')), 'aliasedImportForms.tsx']
    .filter((file) => file.endsWith('.tsx') && !file.includes(forOthers))
    .filter((file) => allowSyntheticDefaultImports || !file.includes('.interop.'));
}

function compile(app, moduleResolution, files, { home = ROOT, ...options } = {}) {
  const compilerOptions = {
    strict: true,
    jsx: 'react',
    target: 'es2020',
    types: [],
    esModuleInterop: true,
    // TypeScript's own `lib` files are slow to check. The package's declarations are still checked.
    skipDefaultLibCheck: true,
    // Users who emit declarations must be able to name what the HOCs return.
    declaration: true,
    outDir: 'out',
    module: RESOLUTIONS[moduleResolution],
    moduleResolution,
    ...options,
  };
  app.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  return app.run('node', `${home}/node_modules/typescript/bin/tsc`).stdout;
}

matrix(
  describe,
  ['18', '19'],
  ['16'],
)('with @types/react %s', (version) => {
  const docs = codeBlocks(/^tsx?$/);
  let app;
  beforeAll(() => {
    const types = { '@types/react': version, '@types/react-dom': version };
    app = createTypesApp({ dependencies: { ...reactOf(version), ...types } });
    app.install();
    for (const { name, code } of docs) app.write(name, code);
  });

  test.each(Object.keys(RESOLUTIONS))(
    "the type cases and the manual's code compile under %s",
    (resolution) => {
      expect(
        compile(app, resolution, [...casesFor(version), 'required.cts', ...docs.map(({ name }) => name)]),
      ).toBe('');
    },
  );

  matrix(
    test,
    [
      ['node10', { ...NO_INTEROP, skipLibCheck: true }],
      ['bundler', { ...NO_INTEROP, skipLibCheck: false }],
    ],
    [
      ['node10', { ...NO_INTEROP, skipLibCheck: false }],
      ['node16', { ...NO_INTEROP, skipLibCheck: false }],
      ['node10', { ...INTEROP, skipLibCheck: true }],
      ...withAndWithoutLibCheck(SYNTHETIC_DEFAULTS).map((flags) => ['node10', flags]),
    ],
  )('the type cases compile under %s with %j', (resolution, flags) => {
    expect(compile(app, resolution, [...casesFor(version, flags), 'required.cts'], flags)).toBe('');
  });

  test('each form of import runs as CommonJS that was compiled with no interop', () => {
    compile(app, 'node10', ['importForms.tsx'], { ...NO_INTEROP, skipLibCheck: true });
    const script = `
      const { elements, rows, nodes } = require('./out/importForms');
      const { renderToStaticMarkup } = require('react-dom/server');
      const html = elements.map((element) => renderToStaticMarkup(element));
      JSON.stringify({ html, names: rows.map(([row]) => row.name), nodes });`;
    expect(JSON.parse(app.run('node', '--print', script).stdout)).toEqual({
      html: Array(8).fill('<b></b>'),
      names: Array(3).fill('OnClickOutside(Label)'),
      nodes: [null, null, null],
    });
  });
});

matrix(
  describe,
  [['3.9', '16.9.0']],
  [
    ['3.9', '16.9.56'],
    ['4.0', '17.0.39'],
    ['4.6', '18.0.28'],
    ['5.9', '18.0.28'],
  ],
)('with TypeScript %s and @types/react %s', (typescript, version) => {
  let app;
  beforeAll(() => {
    const types = { '@types/react': version, '@types/react-dom': version.replace(/\d+$/, '0') };
    const dependencies = { typescript, ...types };
    // The versions of their day: later ones are written for a later TypeScript.
    const overrides = { csstype: '3.0.2', '@types/prop-types': '15.7.3', '@types/scheduler': '0.16.1' };
    app = createTypesApp({ dependencies, overrides });
    app.install('--legacy-peer-deps');
  });

  matrix(
    test,
    [INTEROP, NO_INTEROP].flatMap(withAndWithoutLibCheck),
    withAndWithoutLibCheck(SYNTHETIC_DEFAULTS),
  )('the type cases compile with %j', (flags) => {
    const options = { home: app.folder, moduleResolution: 'node', ...flags };
    expect(compile(app, 'node10', casesFor(version, flags), options)).toBe('');
  });
});

test("find-dom-node's types compile without @types/react-dom", () => {
  const dependencies = { ...reactOf('19'), '@types/react': '19', 'react-onoutside': FROM_TARBALL };
  const app = createApp(null, { dependencies });
  app.install();
  app.write('main.ts', "import 'react-onoutside/find-dom-node';");
  expect(compile(app, 'bundler', ['main.ts'])).toBe('');
});

test('the legacy cases compile against @types/react-onclickoutside as well', () => {
  const app = createApp('types', {
    dependencies: { '@types/react': '18', '@types/react-onclickoutside': '6.7.10' },
  });
  app.install();
  expect(compile(app, 'node10', ['legacy.tsx'])).toBe('');
});
