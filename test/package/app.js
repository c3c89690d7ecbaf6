import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { name, version } from '../../package.json';
import { codeUnder } from '../support/docs';
import { bundleFrom } from '../support/pages';

const SCRATCH = process.env.PACKAGE_SCRATCH;
const TARBALL_NAME = `${name}-${version}.tgz`;

export const TARBALL = path.join(SCRATCH, TARBALL_NAME);
export const FROM_TARBALL = `file:${TARBALL_NAME}`;
export const FROM_GIT = `git+file://${SCRATCH}/repository`;
export const UNDER_OWN_NAME = { dependencies: { [name]: FROM_TARBALL } };
export const reactOf = (range) => ({ react: range, 'react-dom': range });

// A range with another major version would not give users this version.
const RANGE = String.raw`\^${parseInt(version)}\.\d+\.\d+`;
const TARBALL_PATH = `./${TARBALL_NAME}`;

/** Each other way to ask for the package, and its equivalent for an app's copy of the tarball. */
const INSTALL_FORMS = [
  [`npm:${name}@${RANGE}`, `file:${TARBALL_PATH}`],
  [`(?<="${name}": ?")${RANGE}(?=")`, `file:${TARBALL_PATH}`],
  [`(?<=npm install )${name}(@${RANGE})?(?!\\S)`, TARBALL_PATH],
];

/**
 * Rewrites install commands, or lines for package.json, so that they install the working tree's tarball.
 * Otherwise a test that follows the manual could pass on a published version.
 */
export function withTarball(text) {
  const rewritten = INSTALL_FORMS.reduce(
    (result, [form, replacement]) => result.replace(new RegExp(form, 'g'), replacement),
    text,
  );
  const rest = rewritten.replace(new RegExp(`("${name}": ?"file:|(?<=file:| ))${TARBALL_PATH}`, 'g'), '');
  if (rest.includes(name))
    throw new Error(`This names ${name} in a form that can't be rewritten to ${TARBALL_NAME}:\n${text}`);
  return rewritten;
}

const GUIDE = 'docs/migration.md';
const REACT_19 = 'docs/react-19.md';

/** The page and heading of each install step in the manual. */
const SECTIONS = {
  swap: [GUIDE, 'Step 1: install'],
  yarn: [GUIDE, 'With Yarn'],
  pnpm: [GUIDE, 'With pnpm'],
  library: [GUIDE, 'In a library that you publish'],
  exemption: [GUIDE, 'If a dependency wants version 4'],
  upgrade: [GUIDE, 'Step 5: upgrade to React 19'],
  ownName: ['README.md', 'Install'],
};

const textIn = (section, language) => withTarball(codeUnder(...section, language));
const linesIn = (section) => JSON.parse(textIn(section, 'json'));

export const scriptUnder = (heading, language = 'javascript') => codeUnder(GUIDE, heading, language);

/** The block of the React 19 page that is under this heading. */
export const react19CodeUnder = (heading, language = 'javascript') => codeUnder(REACT_19, heading, language);

const { dependencies, overrides } = linesIn(SECTIONS.swap);
const withValue = (text) => text.replace('<value>', dependencies['react-onclickoutside']);

/** What the manual tells a user to run, or to put in package.json or pnpm-workspace.yaml. */
export const MIGRATION = {
  alias: { dependencies },
  npm: { overrides },
  commands: textIn(SECTIONS.swap, 'sh'),
  yarn: JSON.parse(withValue(textIn(SECTIONS.yarn, 'json'))),
  pnpmWorkspace: withValue(textIn(SECTIONS.pnpm, 'yaml')),
  library: linesIn(SECTIONS.library),
  exemption: linesIn(SECTIONS.exemption),
  peers: { overrides: linesIn(SECTIONS.upgrade).overrides },
  ownNameCommand: textIn(SECTIONS.ownName, 'sh'),
};

/** A user's shell has none of what `npm run` and jest set. */
const RUNNER_VARIABLES = /^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|JEST|INIT_CWD)/;
/** Tests read what the apps print. Jest sets FORCE_COLOR in a terminal, and some tools add colour if CI is set. */
const COLOR_VARIABLES = /COLOR/i;
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !RUNNER_VARIABLES.test(key) && !COLOR_VARIABLES.test(key)),
  ),
  NO_COLOR: '1',
};

const QUICK_NPM = ['npm_config_prefer_offline=true', 'npm_config_audit=false', 'npm_config_fund=false'];

export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env: ENV, encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error ?? ''}${stdout}${stderr}`);
  return { stdout: stdout.trim(), stderr };
}

function merge(base, lines) {
  const isObject = (value) => typeof value === 'object' && !Array.isArray(value);
  const merged = Object.entries(lines).map(([key, value]) => [
    key,
    isObject(value) ? merge(base[key] ?? {}, value) : value,
  ]);
  return { ...base, ...Object.fromEntries(merged) };
}

/** A user's project outside the checkout, with the files of test/package/<fixture> and the tarball. */
export function createApp(fixture, ...manifests) {
  const folder = fs.mkdtempSync(path.join(SCRATCH, 'app-'));
  const app = {
    folder,
    read: (file) => fs.readFileSync(path.join(folder, file), 'utf8'),
    write: (file, text) => fs.writeFileSync(path.join(folder, file), text),
    run: (...command) => run(folder, ...command),
    edit: (...lines) =>
      app.write('package.json', JSON.stringify(lines.reduce(merge, JSON.parse(app.read('package.json'))))),
    install: (...flags) => app.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...flags),
    /** Runs commands as a user would paste them from the manual. */
    runInShell: (commands) => app.run('env', ...QUICK_NPM, 'sh', '-ec', withTarball(commands)),
    bundle: (entry, options) => bundleFrom(folder, entry, options),
  };
  if (fixture) fs.cpSync(path.join(__dirname, fixture), folder, { recursive: true });
  fs.copyFileSync(TARBALL, path.join(folder, TARBALL_NAME));
  app.write('package.json', '{ "name": "app", "version": "1.0.0", "private": true }');
  app.edit(...manifests);
  return app;
}
