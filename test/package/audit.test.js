import fs from 'node:fs';
import path from 'node:path';
import { codeUnder } from '../support/docs';
import { createApp, FROM_TARBALL, reactOf } from './app';

const SETUP = codeUnder('docs/audit.md', 'Make it fail a test run', 'javascript');
const SCRIPT = codeUnder('docs/audit.md', 'One table for all test files', 'javascript');

let app;
beforeAll(() => {
  const dependencies = {
    ...reactOf('18'),
    'react-onclickoutside': FROM_TARBALL,
    original: 'npm:react-onclickoutside@6.13.2',
    jest: '29',
    'jest-environment-jsdom': '29',
    '@babel/plugin-transform-modules-commonjs': '7',
    vitest: '4',
  };
  app = createApp('apps/audit', { dependencies });
  app.install();
  app.write('.babelrc', '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }');
  app.write('vitest.config.mjs', "export default { test: { setupFiles: 'setup.js' } };");
});

/** Runs the manual's script. `run` throws if it fails, with all that it printed. */
function audit(accepted) {
  app.write('audit.mjs', SCRIPT.replace('accepted = []', `accepted = ${JSON.stringify(accepted)}`));
  try {
    return { hasPassed: true, output: app.run('node', 'audit.mjs').stdout };
  } catch (error) {
    return { hasPassed: false, output: error.message };
  }
}

const cellsOf = (line) =>
  line
    .split('│')
    .slice(1, -1)
    .map((cell) => cell.trim());
const tableIn = (output) => output.match(/^│ OnClickOutside.*/gm).map(cellsOf);

function swapWithOriginal() {
  const move = (from, to) =>
    fs.renameSync(...[from, to].map((name) => path.join(app.folder, 'node_modules', name)));
  move('original', 'spare');
  move('react-onclickoutside', 'original');
  move('spare', 'react-onclickoutside');
}

describe.each([
  ['Jest', 'jest --env jsdom --setupFilesAfterEnv ./setup.js', SETUP],
  ['Vitest', 'vitest --globals --environment jsdom', `import { afterAll } from 'vitest';\n${SETUP}`],
])("under %s, the audit page's script", (_, command, setup) => {
  beforeAll(() => {
    app.edit({ scripts: { test: command } });
    app.write('setup.js', setup);
  });

  test('merges the rows of all files, and fails for a difference to check and an unchecked component', () => {
    const { hasPassed, output } = audit([]);
    expect(tableIn(output)).toEqual([
      ['OnClickOutside(Menu) #1', `'Page, at <div class="menu">'`, '2', '1', ''],
      ['OnClickOutside(Picker) #1', `'Page, at <div class="picker">'`, '1', '1', 'true'],
      ['OnClickOutside(r) #1', `'Page, at <div class="r">'`, '1', '1', ''],
      ['OnClickOutside(r) #2', "''", '0', '0', ''],
    ]);
    expect(output).toMatch(/┘\n.*\(Picker\).*through a portal.*\nOnClickOutside\(r\) #2: unchecked\n/);
    expect(hasPassed).toBe(false);
  });

  test('passes once both are accepted', () => {
    expect(audit(['OnClickOutside(Picker)', '(r) #2'])).toMatchObject({ hasPassed: true });
  });

  test('fails while the original is installed, whatever is accepted', () => {
    swapWithOriginal();
    const result = audit(['']);
    swapWithOriginal();
    expect(result).toEqual({
      hasPassed: false,
      output: expect.stringMatching(/(find|resolve|Missing).*\/audit/),
    });
  });
});
