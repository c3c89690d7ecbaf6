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
export const reactOf = (range) => ({ react: range, 'react-dom': range });

const GUIDE = 'docs/migration.md';
const linesUnder = (heading) => JSON.parse(codeUnder(GUIDE, heading, 'json'));

export const scriptUnder = (heading, language = 'javascript') => codeUnder(GUIDE, heading, language);

/** The block of the React 19 page that is under this heading. */
export const react19CodeUnder = (heading, language = 'javascript') =>
  codeUnder('docs/react-19.md', heading, language);

/** What the manual tells a user to put in package.json or pnpm-workspace.yaml. */
export const MIGRATION = {
  alias: linesUnder('For your own code'),
  npm: linesUnder('With npm'),
  yarn: linesUnder('With Yarn or bun'),
  pnpmWorkspace: codeUnder(GUIDE, 'With pnpm', 'yaml'),
  exemption: linesUnder('If a dependency wants version 4'),
  secondInstall: JSON.parse(react19CodeUnder('Install', 'json')),
  peers: JSON.parse(react19CodeUnder('Peer ranges', 'json')),
};

/** A user's shell has none of what `npm run` and jest set. */
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|JEST|INIT_CWD)/.test(key),
  ),
);

export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env: ENV, encoding: 'utf8' });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error ?? ''}${stdout}${stderr}`);
  return { stdout: stdout.trim(), stderr };
}

function merge(base, lines) {
  const isObject = (value) => typeof value === 'object';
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
    bundle: (entry, options) => bundleFrom(folder, entry, options),
  };
  if (fixture) fs.cpSync(path.join(__dirname, fixture), folder, { recursive: true });
  fs.copyFileSync(TARBALL, path.join(folder, TARBALL_NAME));
  app.write('package.json', '{ "name": "app", "version": "1.0.0", "private": true }');
  app.edit(...manifests);
  return app;
}
