import { codeBlocks } from '../support/docs';
import { ROOT } from '../support/versions';
import { createApp, FROM_TARBALL, MIGRATION, reactOf } from './app';

const RESOLUTIONS = { node10: 'commonjs', node16: 'node16', bundler: 'preserve' };

function compile(app, moduleResolution, files) {
  const compilerOptions = {
    strict: true,
    jsx: 'react',
    target: 'es2020',
    types: [],
    esModuleInterop: true,
    // Users who emit declarations must be able to name what the HOCs return.
    declaration: true,
    outDir: 'out',
    module: RESOLUTIONS[moduleResolution],
    moduleResolution,
  };
  app.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  return app.run('node', `${ROOT}/node_modules/typescript/bin/tsc`).stdout;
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
        compile(app, resolution, [
          'legacy.tsx',
          'current.tsx',
          'required.cts',
          ...docs.map(({ name }) => name),
        ]),
      ).toBe('');
    },
  );
});

test('the legacy cases compile against @types/react-onclickoutside as well', () => {
  const app = createApp('types', {
    dependencies: { '@types/react': '18', '@types/react-onclickoutside': '6.7.10' },
  });
  app.install();
  expect(compile(app, 'node10', ['legacy.tsx'])).toBe('');
});
