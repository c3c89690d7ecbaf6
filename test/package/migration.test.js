import fs from 'node:fs';
import path from 'node:path';
import { createApp, MIGRATION, reactOf, TARBALL } from './app';
import { matrix } from './matrix';

/** Loads a library, and gives the name of the package that it gets for react-onclickoutside. */
function copyUsedBy(app, library) {
  const script = `require('${library}');
    require('module').createRequire(require.resolve('${library}'))('react-onclickoutside/package.json').name`;
  return app.run('node', '-p', script).stdout;
}

/** react-datepicker needs a later version than the app has, so it gets its own copy. */
const TWO_COPIES = { ...reactOf('16.14'), 'react-onclickoutside': '6.9.0', 'react-datepicker': '4.2.1' };

function createWorkspace(manifest) {
  const root = createApp(null, { workspaces: ['site'] });
  fs.mkdirSync(path.join(root.folder, 'site'));
  root.write('site/package.json', JSON.stringify(manifest));
  return root;
}

const createSingleApp = (manifest) => createApp(null, manifest);

matrix(
  test,
  [['an app', 3, createSingleApp]],
  [
    ['an app', 2, createSingleApp],
    ['an app', 1, createSingleApp],
    ['a workspace', 3, createWorkspace],
  ],
)("the guide's commands swap a nested copy in %s with lock file version %i", (_, lockVersion, create) => {
  const app = create({ dependencies: TWO_COPIES });
  app.install(`--lockfile-version=${lockVersion}`);
  const nested = app.read('node_modules/react-datepicker/node_modules/react-onclickoutside/package.json');
  expect(JSON.parse(nested).name).toBe('react-onclickoutside');

  app.edit(MIGRATION.alias, MIGRATION.npm);
  app.runInShell(MIGRATION.commands);
  expect(copyUsedBy(app, 'react-datepicker')).toBe('react-onoutside');
  app.runInShell('npm ci');
  expect(copyUsedBy(app, 'react-datepicker')).toBe('react-onoutside');
});

test('a library that bundles the package, as the guide says, can be installed and uses it', () => {
  const manifest = { name: 'menus', files: ['index.js'], peerDependencies: reactOf('18') };
  const library = createApp(null, manifest, MIGRATION.alias, MIGRATION.npm, MIGRATION.library);
  library.write('index.js', "module.exports = require('react-onclickoutside');");
  library.install();
  library.run('npm', 'pack');

  const app = createApp(null, { dependencies: reactOf('18') });
  // The library's users don't have our tarball.
  for (const { folder } of [library, app]) fs.rmSync(path.join(folder, path.basename(TARBALL)));
  app.install(path.join(library.folder, 'menus-1.0.0.tgz'));
  app.runInShell('npm ci');
  expect(copyUsedBy(app, 'menus')).toBe('react-onoutside');
  // A second React would break the hooks.
  expect(app.run('npm', 'ls', '--parseable', 'react').stdout).toBe(
    path.join(app.folder, 'node_modules/react'),
  );
});

test("the guide's exemption leaves react-datepicker 0.27 its mixin, and still reaches react-datetime", () => {
  const dependencies = { ...reactOf('15'), 'react-datepicker': '0.27.0', 'react-datetime': '2.16.3' };
  const app = createApp(null, { dependencies }, MIGRATION.alias, MIGRATION.exemption);
  app.install();
  expect(copyUsedBy(app, 'react-datepicker')).toBe('react-onclickoutside');
  expect(copyUsedBy(app, 'react-datetime')).toBe('react-onoutside');
});
