import fs from 'node:fs';
import path from 'node:path';
import { codeBlocks } from '../support/docs';
import { ROOT } from '../support/versions';
import { createApp, FROM_TARBALL, MIGRATION, reactOf } from './app';
import { matrix } from './matrix';

const RESOLUTIONS = { node10: 'commonjs', node16: 'node16', bundler: 'preserve' };

/** Every .tsx file in types/. One whose name ends in `before19` or `from19` is for those versions of @types/react alone. */
function casesFor(reactTypes) {
  const forOthers = parseInt(reactTypes) < 19 ? '.from19.' : '.before19.';
  const files = fs.readdirSync(path.join(__dirname, 'types'));
  return files.filter((file) => file.endsWith('.tsx') && !file.includes(forOthers));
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
    const dependencies = { ...reactOf(version), ...types, 'react-onoutside': FROM_TARBALL };
    app = createApp('types', { dependencies }, MIGRATION.alias);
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
    const dependencies = { typescript, ...types, 'react-onoutside': FROM_TARBALL };
    // The versions of their day: later ones are written for a later TypeScript.
    const overrides = { csstype: '3.0.2', '@types/prop-types': '15.7.3', '@types/scheduler': '0.16.1' };
    app = createApp('types', { dependencies, overrides }, MIGRATION.alias);
    app.install('--legacy-peer-deps');
  });

  test.each([false, true])('the type cases compile, with skipLibCheck %s', (skipLibCheck) => {
    const options = { home: app.folder, moduleResolution: 'node', skipLibCheck };
    expect(compile(app, 'node10', casesFor(version), options)).toBe('');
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
