import { parse } from 'acorn';
import fs from 'node:fs';
import path from 'node:path';
import { APIS } from '../support/apis';
import { ROOT } from '../support/versions';
import { createApp, FROM_GIT, FROM_TARBALL, MIGRATION, reactOf, run, TARBALL } from './app';

const MAIN = {
  default: 'onClickOutside',
  names: [
    'ClickOutside',
    'IGNORE_CLASS_NAME',
    'default',
    'isDomElementChild',
    'onClickOutside',
    'useOnBlur',
    'useOutsideClick',
    'withOnBlur',
  ],
};
const ONBLUR = { default: 'withOnBlur', names: ['default', 'isDomElementChild', 'withOnBlur'] };

test.each([
  ['react-onoutside', 'the tarball', '19', FROM_TARBALL],
  ['react-onclickoutside', 'the tarball', '15.5.4', FROM_TARBALL],
  ['react-onoutside', 'a git URL', '18', FROM_GIT],
  ['react-onclickoutside', 'a git URL', '16.8.0', FROM_GIT],
])('%s from %s, on React %s, has exactly its exports in every form', (name, _, react, source) => {
  const app = createApp('apps/node', { dependencies: { ...reactOf(react), [name]: source } });
  app.install();
  expect(JSON.parse(app.run('node', 'exports.mjs', name).stdout)).toEqual({
    main: [MAIN, MAIN],
    onblur: [ONBLUR, ONBLUR],
    oneEngine: [true, true],
    esModule: [true, true],
    wrapped: Array(8).fill('OnClickOutside(Menu)'),
  });
});

const REGISTRY = run(ROOT, 'npm', 'config', 'get', 'registry').stdout;
const QUIET_YARN = 'YARN_ENABLE_TELEMETRY=0 YARN_NODE_LINKER=node-modules';

test.each([
  ['npm', MIGRATION.npm, 'npm install'],
  ['Yarn 1', MIGRATION.yarn, `npx --yes yarn@1 install --cache-folder .cache --registry ${REGISTRY}`],
  [
    'Yarn 4',
    MIGRATION.yarn,
    `${QUIET_YARN} YARN_NPM_REGISTRY_SERVER=${REGISTRY} npx --yes -p @yarnpkg/cli-dist@4 yarn install --no-immutable`,
  ],
  ['bun', MIGRATION.yarn, `DO_NOT_TRACK=1 npx --yes bun@1 install --registry ${REGISTRY}`],
  ['pnpm 10', {}, 'npx --yes pnpm@10 install --no-frozen-lockfile'],
  ['pnpm 12', {}, 'npx --yes pnpm@12 install --no-frozen-lockfile'],
])("the migration page's override for %s reaches react-datepicker", (manager, lines, command) => {
  const dependencies = { ...reactOf('18'), 'react-datepicker': '6.9.0' };
  const app = createApp(null, { dependencies }, MIGRATION.alias, lines);
  if (manager.startsWith('pnpm')) app.write('pnpm-workspace.yaml', MIGRATION.pnpmWorkspace);
  expect(app.run('env', ...command.split(' ')).stderr).not.toMatch(/^warning (?!.*license)/m);
  const script = `const from = require('module').createRequire(require.resolve('react-datepicker'));
    [from('react-onclickoutside/package.json').name, typeof require('react-datepicker').default].join()`;
  expect(app.run('node', '-p', script).stdout).toBe('react-onoutside,function');
});

test('publint finds nothing', () => {
  expect(run(ROOT, 'npx', 'publint', 'run', TARBALL, '--strict', '--level', 'warning').stdout).toContain(
    'All good',
  );
});

test('arethetypeswrong finds nothing in either entry', () => {
  expect(run(ROOT, 'npx', 'attw', TARBALL, '--entrypoints', '.', './onblur').stdout).toContain(
    'No problems found',
  );
});

describe('the installed files', () => {
  let folder;
  let files;
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
  const scripts = () => files.filter((file) => /\.m?js$/.test(file));

  beforeAll(() => {
    const app = createApp(null);
    app.run('tar', 'xzf', TARBALL);
    folder = path.join(app.folder, 'package');
    files = fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => fs.statSync(path.join(folder, file)).isFile());
  });

  test('are ES2017, with source maps whose paths resolve', () => {
    expect(scripts()).toEqual(
      expect.arrayContaining([
        'dist/esm/index.mjs',
        'dist/cjs/onblur.js',
        'dist/react-onclickoutside.min.js',
      ]),
    );
    for (const file of scripts()) {
      expect(() => parse(read(file), { ecmaVersion: 2017, sourceType: 'module' })).not.toThrow();
      const { version, sources } = JSON.parse(read(`${file}.map`));
      expect(version).toBe(3);
      expect(files).toEqual(
        expect.arrayContaining(sources.map((source) => path.join(path.dirname(file), source))),
      );
    }
  });

  test('mark the five APIs as client modules, and nothing else of the ES build', () => {
    const marked = scripts().filter((file) => file.endsWith('.mjs') && /^'use client';/.test(read(file)));
    expect(marked.map((file) => path.basename(file, '.mjs')).sort()).toEqual([...APIS].sort());
  });

  test('take less than 500 kB', () => {
    expect(files.reduce((sum, file) => sum + Buffer.byteLength(read(file)), 0)).toBeLessThan(500_000);
  });
});
