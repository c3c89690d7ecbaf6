import { parse, tokenizer } from 'acorn';
import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { APIS } from '../support/apis';
import { PAGES } from '../support/docs';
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

test('publint finds nothing, but for the CommonJS that bundlers are given', () => {
  const script = `import { publint } from 'publint';
    import { readFileSync } from 'node:fs';
    const tarball = new Uint8Array(readFileSync(process.argv[1])).buffer;
    console.log(JSON.stringify((await publint({ pack: { tarball }, level: 'warning' })).messages));`;
  const messages = JSON.parse(run(ROOT, 'node', '--input-type=module', '--eval', script, TARBALL).stdout);
  // Only a CommonJS file keeps a bare `require(...)` callable under esbuild, and only `module` reaches just bundlers.
  expect(messages.map(({ code, path }) => [code, path.join(' ')])).toEqual([
    ['EXPORTS_MODULE_SHOULD_BE_ESM', 'exports . module'],
    ['EXPORTS_MODULE_SHOULD_BE_ESM', 'exports ./onblur module'],
  ]);
});

test('arethetypeswrong finds nothing in any entry', () => {
  const entries = ['.', './onblur', './audit', './find-dom-node'];
  expect(run(ROOT, 'npx', 'attw', TARBALL, '--entrypoints', ...entries).stdout).toContain(
    'No problems found',
  );
});

describe('the build', () => {
  /** A copy of what the build reads, with the checkout's tools. */
  function copyProject() {
    const project = createApp(null);
    for (const name of ['src', 'package.json', 'tsconfig.json', 'rollup.config.mjs'])
      fs.cpSync(path.join(ROOT, name), path.join(project.folder, name), { recursive: true });
    fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(project.folder, 'node_modules'));
    return project;
  }

  test('fails on a warning', () => {
    const project = copyProject();
    project.write('src/index.ts', `${project.read('src/index.ts')}export const two = eval('1 + 1');\n`);
    expect(() => project.run('npm', 'run', 'build')).toThrow(/A warning fails the build.*eval/);
  });

  test('deletes nothing when its config is only imported', () => {
    const project = copyProject();
    fs.mkdirSync(path.join(project.folder, 'dist'));
    project.write('dist/index.js', 'built');
    project.run('node', 'rollup.config.mjs');
    expect(project.read('dist/index.js')).toBe('built');
  });
});

describe('the installed files', () => {
  const SAMPLE = 'src/watch/decide.ts';
  const READABLE = ['dist/esm/watch/decide.mjs', 'dist/cjs/shared.js', 'dist/react-onclickoutside.js'];
  const MINIFIED = ['dist/react-onclickoutside.min.js', 'dist/browser.mjs'];
  let folder;
  let files;
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
  const filesIn = (root, name) =>
    fs
      .readdirSync(path.join(root, name), { recursive: true })
      .map((file) => path.join(name, file))
      .filter((file) => fs.statSync(path.join(root, file)).isFile());
  const scripts = () => files.filter((file) => /\.m?js$/.test(file));

  beforeAll(() => {
    const app = createApp(null);
    app.run('tar', 'xzf', TARBALL);
    folder = path.join(app.folder, 'package');
    files = filesIn(folder, '.');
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

  test.each(READABLE)('%s keeps the names, the comments and the lines of the source', (file) => {
    const functions = [...read(SAMPLE).matchAll(/^(\/\*\*(?:.|\n \*)*\/\n)?(?:export )?function (\w+)/gm)];
    const comments = functions.flatMap(([, comment]) => comment?.trim().split(/\s*\n\s*/) ?? []);
    const lines = read(file).split(/\s*\n\s*/);
    const declared = lines.map((line) => /^function (\w+)/.exec(line)?.[1]);

    expect(comments).not.toEqual([]);
    expect(lines).toEqual(expect.arrayContaining(comments));
    expect(declared).toEqual(expect.arrayContaining(functions.map(([, , name]) => name)));
  });

  test.each(MINIFIED)('%s is minified, and has no development code', (file) => {
    expect(read(file).split('\n').length).toBeLessThan(10);
    expect(read(file)).not.toMatch(/process\.env|REACT_ONOUTSIDE_DEBUG/);
  });

  test.each([...READABLE, ...MINIFIED])('%s maps each property that it reads to its own column', (file) => {
    const map = new SourceMap(JSON.parse(read(`${file}.map`)));
    const sourceLines = read(SAMPLE).split('\n');
    const tokens = [...tokenizer(read(file), { ecmaVersion: 2017, sourceType: 'module', locations: true })];
    const properties = tokens
      .filter((_, index) => tokens[index - 1]?.type.label === '.')
      .map(({ value, loc }) => ({ value, ...map.findEntry(loc.start.line - 1, loc.start.column) }))
      .filter(({ originalSource }) => originalSource?.endsWith(SAMPLE));
    const misplaced = properties.filter(
      ({ value, originalLine, originalColumn }) =>
        !sourceLines[originalLine].startsWith(value, originalColumn),
    );

    expect(properties.length).toBeGreaterThan(10);
    expect(misplaced).toEqual([]);
  });

  test('hold all of src and docs, and nothing of an earlier build', () => {
    const sources = ['src', 'docs'].flatMap((name) => filesIn(ROOT, name));
    expect(files).toEqual(expect.arrayContaining(sources));
    expect(files).not.toContain('dist/stale.txt');
  });

  test('hold each file that the manual links to', () => {
    const targets = [...PAGES, 'CHANGELOG.md'].flatMap((page) =>
      [...read(page).matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, link]) =>
        path.join(path.dirname(page), link),
      ),
    );
    expect(targets).toContain('docs/api.md');
    expect(targets.filter((target) => !fs.existsSync(path.join(folder, target)))).toEqual([]);
  });
});
