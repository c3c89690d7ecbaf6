import { codeBlocks } from '../support/docs';
import { ROOT } from '../support/versions';
import { createApp, FROM_TARBALL, MIGRATION, reactOf } from './app';

const RESOLUTIONS = { node10: 'commonjs', node16: 'node16', bundler: 'preserve' };

const casesFor = (reactTypes) => [
  'legacy.tsx',
  'current.tsx',
  parseInt(reactTypes) < 19 ? 'anyPropTypes.before19.tsx' : 'anyPropTypes.from19.tsx',
];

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

describe.each(['16', '18', '19'])('with @types/react %s', (version) => {
  const docs = codeBlocks(/^tsx?$/);
  let app;
  beforeAll(() => {
    const dependencies = { ...reactOf(version), '@types/react': version, 'react-onoutside': FROM_TARBALL };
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

describe.each([
  ['3.9', '16.9.0'],
  ['3.9', '16.9.56'],
  ['4.0', '17.0.39'],
  ['4.6', '18.0.28'],
  ['5.9', '18.0.28'],
])('with TypeScript %s and @types/react %s', (typescript, version) => {
  let app;
  beforeAll(() => {
    const dependencies = { typescript, '@types/react': version, 'react-onoutside': FROM_TARBALL };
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

test('the legacy cases compile against @types/react-onclickoutside as well', () => {
  const app = createApp('types', {
    dependencies: { '@types/react': '18', '@types/react-onclickoutside': '6.7.10' },
  });
  app.install();
  expect(compile(app, 'node10', ['legacy.tsx'])).toBe('');
});
