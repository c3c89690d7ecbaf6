import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import React from 'react';
import { setOnClickOutsideDefaults } from 'react-onoutside';
import { codeUnder, load } from '../support/docs';
import { flush, mount } from '../support/dom';
import { ROOT } from '../support/versions';
import { down, Menu, withPortal } from './menu';
import { freshOnClickOutside, newRows, takeLines } from './packages';

// These blocks are marked as "javascript", which keeps them out of test/api/docs.test.jsx.
const codeOf = (heading) => codeUnder('docs/audit.md', heading, 'javascript');

const mountMenu = () => mount(React.createElement(freshOnClickOutside()(Menu), {}, withPortal));

test("the manual's import turns the audit on, and prints the manual's line", () => {
  delete globalThis.REACT_ONOUTSIDE_AUDIT;
  jest.isolateModules(() => load({ name: 'setup.js', code: codeOf('Turn it on') }));
  const Wrapped = freshOnClickOutside()(Menu);
  const Toolbar = () => (
    <Wrapped>
      <ul className="menu">{withPortal}</ul>
    </Wrapped>
  );
  const App = () => <Toolbar />;
  mount(<App />);
  down('#far');
  const line = codeUnder('docs/audit.md', 'What a warning means', 'text');
  expect(takeLines()).toEqual([line.trim().replaceAll('\n', ' ')]);
});

test("a setup file can collect lines from console.warn by how they begin, and filter them by the wrapper's name", () => {
  const lines = [];
  console.warn.mockImplementation((text) => text.startsWith('react-onoutside audit:') && lines.push(text));
  mountMenu();
  down();
  expect(lines).toEqual([]);
  down('#far');
  expect(lines).toEqual([expect.stringContaining('OnClickOutside(Menu)')]);
});

test("the manual's default takes away the manual's line", () => {
  const code = codeUnder('docs/migration.md', 'Step 2: keep the old rule', 'javascript');
  load({ name: 'defaults.js', code: code.replace('react-onclickoutside', 'react-onoutside') });
  mountMenu();
  setOnClickOutsideDefaults();
  down('#far');
  expect(takeLines()).toEqual([]);
  expect(newRows()).toMatchObject([{ compared: 1 }]);
});

test("the line for the README's class, once it has closed, says when that is harmless", () => {
  const code = codeUnder('README.md', 'Or wrap a class', 'jsx');
  mount(React.createElement(load({ name: 'menu.jsx', code }).default));
  flush(down);
  expect(takeLines()).toEqual([]);
  down();
  expect(takeLines()).toEqual([
    expect.stringContaining(
      'so no press is outside it. This is harmless if your handler only closes the component. To keep the old rule: ',
    ),
  ]);
});

const SCRIPT = 'examples/audit.mjs';

const row = (compared, ...kinds) => ({
  name: 'OnClickOutside(Menu)',
  where: 'App',
  mounts: 1,
  compared,
  places: [{ where: 'App', mounts: 1, compared }],
  differences: kinds.map((kind) => ({ kind, line: `a line to ${kind}` })),
});

/** In place of a test runner, `npm test` writes these reports. test/package runs it with Jest and Vitest. */
function runScript(script, reports, exitCode = 0) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'audit-'));
  const text = reports.map((report) => `${JSON.stringify(report)}\n`).join('');
  const files = {
    'package.json': '{ "scripts": { "test": "node runner.js" } }',
    'runner.js': `require('fs').appendFileSync(process.env.AUDIT_ROWS, ${JSON.stringify(text)}); process.exit(${exitCode});`,
    'audit-rows.tmp': `${JSON.stringify([row(1)])}\n`,
    'audit.mjs': fs.readFileSync(path.join(ROOT, script)),
  };
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  const { status, stdout } = spawnSync('node', ['audit.mjs'], { cwd: folder, encoding: 'utf8' });
  fs.rmSync(folder, { recursive: true });
  const [beforeTable, , afterTable] = stdout.split(/[┌┘]/);
  return { status, problems: afterTable.trim(), places: beforeTable.match(/OnClickOutside.*/g) ?? [] };
}

describe.each([SCRIPT, 'test/audit/scriptOf130.mjs'])('%s', (script) => {
  test.each([
    [
      'passes if one file of two has checked a component, and met only a fix',
      [[row(0)], [row(1, 'fix')]],
      0,
      '',
    ],
    [
      'fails for a difference to check, and lists it once',
      [[row(1, 'check')], [row(1, 'check')]],
      1,
      'a line to check',
    ],
    [
      'fails for an unchecked component that has a checked namesake',
      [[row(1), { ...row(0), where: 'Sidebar' }]],
      1,
      'OnClickOutside(Menu) #2: unchecked',
    ],
    ['fails with no rows, though an earlier run left some', [[]], 1, 'No component was audited'],
  ])('%s', (_, reports, status, problems) => {
    expect(runScript(script, reports)).toMatchObject({ status, problems });
  });

  test('fails if a test fails', () => {
    expect(runScript(script, [[row(1)]], 1)).toMatchObject({ status: 1, problems: '' });
  });
});

describe(`${SCRIPT} and places`, () => {
  const rowWith = (comparedByPlace) => ({
    ...row(1),
    places: Object.entries(comparedByPlace).map(([where, compared]) => ({ where, mounts: 1, compared })),
  });

  test('lists each place that no file has checked once, and still passes', () => {
    const reports = [
      [rowWith({ Toolbar: 1, Sidebar: 0, Footer: 0 })],
      [
        rowWith({ Toolbar: 0, Sidebar: 1, Footer: 0, '': 0 }),
        { ...rowWith({ Toolbar: 0, Footer: 1 }), where: 'Footer' },
      ],
    ];
    expect(runScript(SCRIPT, reports)).toEqual({
      status: 0,
      problems: '',
      places: [
        'OnClickOutside(Menu) #1: Footer',
        'OnClickOutside(Menu) #1: (no named component around it)',
        'OnClickOutside(Menu) #2: Toolbar',
      ],
    });
  });

  test('takes the rows of an older copy, which have an empty list or none', () => {
    const reports = [[rowWith({}), { ...row(1), places: undefined }]];
    expect(runScript(SCRIPT, reports)).toEqual({ status: 0, problems: '', places: [] });
  });
});

describe(`${SCRIPT} and a component that is wrapped during render`, () => {
  /** The report after three renders, and a click on `target` after the last two. */
  function reportOfRenders(Around, target) {
    const onClickOutside = freshOnClickOutside();
    const Toolbar = () => React.createElement(onClickOutside(Menu), {}, withPortal);
    const root = mount(null);
    for (const isClicked of [false, true, true]) {
      root.render(
        <Around>
          <Toolbar />
        </Around>,
      );
      if (isClicked) down(target);
    }
    takeLines();
    return newRows();
  }

  const at = (where, compared) => ({ ...row(compared), where, places: [] });
  const NEVER_MOUNTED = { ...at('', 0), mounts: 0 };

  test('counts its rows as one component, and their places as one place', () => {
    const report = reportOfRenders(React.Fragment, 'body');
    expect(report.map(({ compared }) => compared)).toEqual([0, 1, 1]);
    expect(runScript(SCRIPT, [report])).toEqual({ status: 0, problems: '', places: [] });
  });

  test('lists a difference that only its later rows have, once', () => {
    const report = reportOfRenders(React.Fragment, '#far');
    const [{ line }] = report[2].differences;
    expect(runScript(SCRIPT, [report])).toMatchObject({ status: 1, problems: line });
  });

  test("fails for the rows of StrictMode's extra renders, which never mount", () => {
    const { status, problems } = runScript(SCRIPT, [reportOfRenders(React.StrictMode, 'body')]);
    expect([status, problems.match(/#\d: unchecked/g).length]).toEqual([1, 3]);
  });

  test.each([
    ['passes if another file has checked it there', [[at('A', 1)], [at('B', 1), at('A', 0)]], ''],
    [
      'passes if it mounted elsewhere, or never, in other files',
      [[at('A', 1)], [at('B', 0)], [NEVER_MOUNTED]],
      '',
    ],
    [
      'fails for a namesake that no file has checked',
      [[at('A', 1), at('A', 1), at('B', 0)], [at('B', 0)]],
      'OnClickOutside(Menu) #2: unchecked',
    ],
    [
      'fails for a namesake that never mounted',
      [
        [at('A', 1), at('A', 1)],
        [at('A', 0), NEVER_MOUNTED],
      ],
      'OnClickOutside(Menu) #2: unchecked',
    ],
  ])('%s, in whichever order the files ran', (_, reports, problems) => {
    expect(runScript(SCRIPT, reports).problems).toBe(problems);
    expect(runScript(SCRIPT, reports.toReversed()).problems).toBe(problems);
  });
});
