import { readPage } from '../support/docs';
import { createApp, MIGRATION, react19CodeUnder, reactOf, UNDER_OWN_NAME } from './app';
import { inFullMatrix } from './matrix';
import { usePages } from './pages';

/** The file that the React 19 page's table names for this tool's import. */
function importFileFor(tool) {
  const rows = readPage('docs/react-19.md').split('\n');
  const cells = rows.map((row) => row.split('|').map((cell) => cell.trim()));
  const [, , file] = cells.find(([, name]) => name === tool);
  return file.replaceAll('`', '');
}

inFullMatrix(describe)('under Create React App 5, on React 19', () => {
  const firstImport = react19CodeUnder('Install');
  const browser = usePages();
  let app;

  const runTests = (...flags) => app.run('env', 'CI=true', 'npx', 'react-scripts', 'test', ...flags);

  beforeAll(() => {
    const tools = { 'react-scripts': '5', '@craco/craco': '7' };
    const dependencies = { ...reactOf('19'), ...tools, 'react-date-picker': '10.6.0' };
    const manifest = { dependencies, browserslist: 'last 1 chrome version' };
    app = createApp('apps/createReactApp', manifest, UNDER_OWN_NAME, MIGRATION.peers);
    app.install();
  });

  test('tests have findDOMNode once the import is in the file that the manual names', () => {
    expect(runTests).toThrow(/findDOMNode\)? is not a function/);

    app.write(importFileFor('Create React App tests'), firstImport);
    expect(JSON.parse(runTests('--json').stdout)).toMatchObject({ success: true, numPassedTests: 1 });
  });

  test("a production build with the manual's CRACO config opens the calendar", async () => {
    const entry = importFileFor('Create React App');
    app.write(entry, firstImport + app.read(entry));
    app.write('craco.config.js', react19CodeUnder('Create React App'));
    // With CI set, a warning fails the build too.
    app.run('env', 'CI=true', 'GENERATE_SOURCEMAP=false', 'npx', 'craco', 'build');

    const { files } = JSON.parse(app.read('build/asset-manifest.json'));
    // react-fit calls findDOMNode only where it can't detect `display: contents`.
    await browser.openWith(['delete window.CSS;', app.read(`build${files['main.js']}`)]);
    await browser.user.waitFor(() => !!document.querySelector('.react-date-picker'));
    await browser.user.click('.react-date-picker__calendar-button');
    expect(await browser.problems()).toEqual([]);
    expect(await browser.user.run(() => !!document.querySelector('.react-calendar'))).toBe(true);
  });
});
