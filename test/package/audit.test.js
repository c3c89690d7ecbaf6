import fs from 'node:fs';
import path from 'node:path';
import { codeUnder } from '../support/docs';
import { createApp, FROM_TARBALL, reactOf } from './app';

const SETUP = codeUnder('docs/audit.md', 'Make it fail a test run', 'javascript');
const [COPY_COMMAND] = codeUnder('docs/audit.md', 'One table for all test files', 'sh').split('\n');
const SCRIPT_OF_130 = fs.readFileSync(path.join(__dirname, '../audit/scriptOf130.mjs'), 'utf8');

let app;
let shippedScript;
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
  app.run('sh', '-c', COPY_COMMAND);
  shippedScript = app.read('audit.mjs');
  app.write('.babelrc', '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }');
  app.write('vitest.config.mjs', "export default { test: { setupFiles: 'setup.js' } };");
});

/** Runs the script. `run` throws if it fails, with all that it printed. */
function audit(accepted, script = shippedScript) {
  app.write('audit.mjs', script.replace('accepted = []', `accepted = ${JSON.stringify(accepted)}`));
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
])("under %s, the audit's script", (_, command, setup) => {
  beforeAll(() => {
    app.edit({ scripts: { test: command } });
    app.write('setup.js', setup);
  });

  test.each([
    ['as shipped', undefined],
    ['as copied from 1.3.0', SCRIPT_OF_130],
  ])(
    '%s, merges the rows of all files, and fails for a difference to check and an unchecked component',
    (_, script) => {
      const { hasPassed, output } = audit([], script);
      expect(tableIn(output)).toEqual([
        ['OnClickOutside(Menu) #1', `'Page, at <div class="menu">'`, '3', '1', ''],
        ['OnClickOutside(Picker) #1', `'Page, at <div class="picker">'`, '1', '1', 'true'],
        ['OnClickOutside(r) #1', `'Page, at <div class="r">'`, '1', '1', ''],
        ['OnClickOutside(r) #2', "''", '0', '0', ''],
      ]);
      expect(output).toMatch(/┘\n.*\(Picker\).*through a portal.*\nOnClickOutside\(r\) #2: unchecked\n/);
      expect(hasPassed).toBe(false);
    },
  );

  test('passes once both are accepted, and lists the place that no file checked', () => {
    const { hasPassed, output } = audit(['OnClickOutside(Picker)', '(r) #2']);
    expect(output).toContain('Places that no test checked:\n  OnClickOutside(Menu) #1: Page > Sidebar\n┌');
    expect(hasPassed).toBe(true);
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
