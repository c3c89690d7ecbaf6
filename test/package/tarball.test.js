import { parse, tokenizer } from 'acorn';
import fs from 'node:fs';
import { SourceMap } from 'node:module';
import path from 'node:path';
import { APIS } from '../support/apis';
import { PAGES } from '../support/docs';
import { ROOT } from '../support/versions';
import { createApp, run, TARBALL } from './app';
import { inFullMatrix } from './matrix';

const ES2017 = ['dist/esm/', 'dist/cjs/', 'dist/react-onclickoutside.js'];
const READABLE = [...ES2017, 'dist/es5/'];
const MINIFIED = ['dist/react-onclickoutside.min.js', 'dist/browser.mjs'];

let folder;
let files;
const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
const filesIn = (root, name) =>
  fs
    .readdirSync(path.join(root, name), { recursive: true })
    .map((file) => path.join(name, file))
    .filter((file) => fs.statSync(path.join(root, file)).isFile());
const scriptsOf = (build) => files.filter((file) => file.startsWith(build) && /\.m?js$/.test(file));
const mapOf = (file) => JSON.parse(read(`${file}.map`));
const sourcesOf = (file) => mapOf(file).sources.map((source) => path.join(path.dirname(file), source));
const shareOf = (list, holds) => list.filter(holds).length / list.length;

beforeAll(() => {
  const app = createApp(null);
  app.run('tar', 'xzf', TARBALL);
  folder = path.join(app.folder, 'package');
  files = filesIn(folder, '.');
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

test.each([...ES2017, ...MINIFIED])('%s is ES2017', (build) => {
  expect(scriptsOf(build)).not.toEqual([]);
  for (const file of scriptsOf(build))
    expect(() => parse(read(file), { ecmaVersion: 2017, sourceType: 'module' })).not.toThrow();
});

test.each(['.', 'onblur', 'audit', 'find-dom-node'])(
  'the module field in %s/package.json leads only to ES5 syntax in .js files',
  (entry) => {
    const reached = new Set([path.join(entry, JSON.parse(read(`${entry}/package.json`)).module)]);
    for (const file of reached) {
      expect(file).toMatch(/\.js$/);
      for (const { source } of parse(read(file), { ecmaVersion: 5, sourceType: 'module' }).body) {
        if (source?.value.startsWith('.')) reached.add(path.join(path.dirname(file), source.value));
      }
    }
  },
);

test("the ES5 build has one copy of Babel's helpers", () => {
  const holders = scriptsOf('dist/es5/').filter((file) => read(file).includes('function _toConsumableArray'));
  expect(holders).toHaveLength(1);
});

test('only the minified files have or name a source map', () => {
  expect(files.filter((file) => file.endsWith('.map')).sort()).toEqual(
    MINIFIED.map((file) => `${file}.map`).sort(),
  );
  expect(READABLE.flatMap(scriptsOf).filter((file) => read(file).includes('sourceMappingURL'))).toEqual([]);
});

test.each(MINIFIED)('%s maps the properties that it reads to their columns in the shipped src', (file) => {
  expect(files).toEqual(expect.arrayContaining(sourcesOf(file)));
  const map = new SourceMap(mapOf(file));
  const tokens = [...tokenizer(read(file), { ecmaVersion: 2017, sourceType: 'module', locations: true })];
  const properties = tokens
    .filter((_, index) => tokens[index - 1]?.type.label === '.')
    .map(({ value, loc }) => ({ value, ...map.findEntry(loc.start.line - 1, loc.start.column) }))
    .filter(({ originalSource }) => originalSource);
  function isInPlace({ value, originalSource, originalLine, originalColumn }) {
    const lines = read(path.join(path.dirname(file), originalSource)).split('\n');
    return lines[originalLine].startsWith(value, originalColumn);
  }
  // The compilers add a few of their own, which have no place in the source.
  expect(shareOf(properties, isInPlace)).toBeGreaterThan(0.85);
});

test.each(READABLE)('%s keeps the names, the comments and the lines of the source', (build) => {
  const source = filesIn(folder, 'src').map(read).join('\n');
  const documented = [...source.matchAll(/^(\/\*\* .* \*\/)\n(?:export )?(function \w+)/gm)];
  const code = scriptsOf(build).map(read).join('\n').replace(/^\s+/gm, '');
  // What a build doesn't use is left out.
  expect(shareOf(documented, ([, comment, head]) => code.includes(`${comment}\n${head}`))).toBeGreaterThan(
    0.9,
  );
});

test.each(MINIFIED)('%s is minified, and has no development code', (file) => {
  expect(read(file).split('\n').length).toBeLessThan(10);
  expect(read(file)).not.toMatch(/process\.env|REACT_ONOUTSIDE_(DEBUG|AUDIT)/);
});

test.each(['dist/esm/', 'dist/es5/'])(
  '%s marks the five APIs as client code, and no other export',
  (build) => {
    const marksOf = (name) =>
      scriptsOf(build)
        .map(read)
        .filter((code) => new RegExp(`^(export )?(function|class|const|var) ${name}\\b`, 'm').test(code))
        .map((code) => code.startsWith("'use client';"));
    for (const name of APIS) expect([name, marksOf(name)]).toEqual([name, [true]]);
    for (const name of [
      'IGNORE_CLASS_NAME',
      'isDomElementChild',
      'setOnClickOutsideDefaults',
      'auditReport',
      'findDOMNode',
    ])
      expect([name, marksOf(name)]).toEqual([name, [false]]);
  },
);

test('the tarball holds all of src and docs, and nothing of an earlier build', () => {
  const sources = ['src', 'docs'].flatMap((name) => filesIn(ROOT, name));
  expect(files).toEqual(expect.arrayContaining(sources));
  expect(files).not.toContain('dist/stale.txt');
});

test('the tarball holds each file that the manual links to', () => {
  const targets = [...PAGES, 'CHANGELOG.md'].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, link]) => path.join(path.dirname(page), link)),
  );
  expect(targets).toContain('docs/api.md');
  expect(targets.filter((target) => !fs.existsSync(path.join(folder, target)))).toEqual([]);
});

inFullMatrix(test)('a warning fails the build', () => {
  const project = createApp(null);
  for (const name of ['src', 'build', 'package.json', 'tsconfig.json', 'rollup.config.mjs'])
    fs.cpSync(path.join(ROOT, name), path.join(project.folder, name), { recursive: true });
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(project.folder, 'node_modules'));
  project.write('src/index.ts', `${project.read('src/index.ts')}export const two = eval('1 + 1');\n`);
  expect(() => project.run('npm', 'run', 'build')).toThrow(/A warning fails the build.*eval/);
});
