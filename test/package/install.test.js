import { ROOT } from '../support/versions';
import { createApp, FROM_GIT, FROM_TARBALL, MIGRATION, reactOf, run } from './app';
import { EXPORTS } from './entries';
import { matrix } from './matrix';

matrix(
  test,
  [
    ['react-onoutside', 'the tarball', '19', FROM_TARBALL],
    ['react-onclickoutside', 'the tarball', '15.5.4', FROM_TARBALL],
    ['react-onclickoutside', 'a git URL', '16.8.0', FROM_GIT],
  ],
  [['react-onoutside', 'a git URL', '18', FROM_GIT]],
)('%s from %s, on React %s, has exactly its exports in every form', (name, _, react, source) => {
  const app = createApp('apps/node', { dependencies: { ...reactOf(react), [name]: source } });
  // npm 12 refuses a git URL without this.
  if (source === FROM_GIT) app.write('.npmrc', 'allow-git=root');
  app.install();
  expect(JSON.parse(app.run('node', 'exports.mjs', name).stdout)).toEqual({
    names: [EXPORTS, EXPORTS],
    defaults: ['onClickOutside', 'withOnBlur', 'onClickOutside', 'withOnBlur'],
    oneEngine: [true, true],
    esModule: [true, true],
    wrapped: Array(8).fill('OnClickOutside(Menu)'),
    reactDomHasFindDomNode: [true, true],
    isAuditOn: true,
  });
});

test("the README's command installs the package under its own name", () => {
  const app = createApp(null, { dependencies: reactOf('19') });
  app.runInShell(MIGRATION.ownNameCommand);
  expect(app.run('node', '-p', "require('react-onoutside').useOnBlur.name").stdout).toBe('useOnBlur');
});

const REGISTRY = run(ROOT, 'npm', 'config', 'get', 'registry').stdout;
const QUIET_YARN = 'YARN_ENABLE_TELEMETRY=0 YARN_NODE_LINKER=node-modules';

matrix(
  test,
  [
    ['npm', MIGRATION.npm, 'npm install'],
    ['Yarn 1', MIGRATION.yarn, `npx --yes yarn@1 install --cache-folder .cache --registry ${REGISTRY}`],
    ['pnpm 12', {}, 'npx --yes pnpm@12 install --no-frozen-lockfile'],
  ],
  [
    [
      'Yarn 4',
      MIGRATION.yarn,
      `${QUIET_YARN} YARN_NPM_REGISTRY_SERVER=${REGISTRY} npx --yes -p @yarnpkg/cli-dist@4 yarn install --no-immutable`,
    ],
    ['bun', MIGRATION.npm, `DO_NOT_TRACK=1 npx --yes bun@1 install --registry ${REGISTRY}`],
    ['pnpm 10', {}, 'npx --yes pnpm@10 install --no-frozen-lockfile'],
  ],
)("the migration page's override for %s reaches react-datepicker", (manager, lines, command) => {
  const dependencies = { ...reactOf('18'), 'react-datepicker': '6.9.0' };
  const app = createApp(null, { dependencies }, MIGRATION.alias, lines);
  if (manager.startsWith('pnpm')) app.write('pnpm-workspace.yaml', MIGRATION.pnpmWorkspace);
  expect(app.run('env', ...command.split(' ')).stderr).not.toMatch(/^warning (?!.*license)/m);
  const script = `const from = require('module').createRequire(require.resolve('react-datepicker'));
    [from('react-onclickoutside/package.json').name, typeof require('react-datepicker').default].join()`;
  expect(app.run('node', '-p', script).stdout).toBe('react-onoutside,function');
});
