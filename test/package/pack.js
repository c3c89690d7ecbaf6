const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ROOT } = require('../support/versions');

/** Makes a tarball and a git repository of the working tree, outside the checkout. */
module.exports = function pack() {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'react-onoutside-')));
  const run = (cwd, command, ...args) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  process.env.PACKAGE_SCRATCH = scratch;
  // As an earlier build might have left it. It must not reach the tarball.
  fs.mkdirSync(path.join(ROOT, 'dist'), { recursive: true });
  fs.writeFileSync(path.join(ROOT, 'dist/stale.txt'), '');
  run(ROOT, 'npm', 'pack', '--pack-destination', scratch);

  const repository = path.join(scratch, 'repository');
  const files = run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter((name) => name && fs.existsSync(path.join(ROOT, name)))) {
    fs.cpSync(path.join(ROOT, file), path.join(repository, file));
  }
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-m',
    'Snapshot',
  );
};
