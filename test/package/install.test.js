import { parse } from 'acorn';
import fs from 'node:fs';
import path from 'node:path';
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

const registry = () => run(ROOT, 'npm', 'config', 'get', 'registry').stdout;

test.each([
  ['npm', [MIGRATION.alias, MIGRATION.npm], () => ['npm', 'install']],
  [
    'Yarn',
    [MIGRATION.yarn],
    () => ['npx', '--yes', 'yarn@1', 'install', '--cache-folder', '.cache', '--registry', registry()],
  ],
  ['pnpm', [MIGRATION.pnpm], () => ['npx', '--yes', 'pnpm@10', 'install', '--no-frozen-lockfile']],
])("the migration page's override for %s reaches react-datepicker", (_, lines, command) => {
  const app = createApp(null, { dependencies: { ...reactOf('18'), 'react-datepicker': '6.9.0' } }, ...lines);
  app.run(...command());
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

test('the built files are ES2017 with source maps, and the entries are client modules', () => {
  const dist = path.join(ROOT, 'dist');
  const files = fs.readdirSync(dist, { recursive: true }).filter((file) => /\.m?js$/.test(file));
  expect(files).toEqual(
    expect.arrayContaining(['esm/index.mjs', 'cjs/onblur.js', 'react-onclickoutside.min.js']),
  );
  for (const file of files) {
    const code = fs.readFileSync(path.join(dist, file), 'utf8');
    expect(() => parse(code, { ecmaVersion: 2017, sourceType: 'module' })).not.toThrow();
    expect(JSON.parse(fs.readFileSync(path.join(dist, `${file}.map`), 'utf8')).version).toBe(3);
    if (/\/(index|onblur)\./.test(file)) expect(code).toMatch(/^'use client';/);
  }
});
