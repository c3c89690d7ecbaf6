const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../test/support/versions');

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'pipe' });

function unpack(tarball, folder) {
  run(folder, 'tar', 'xf', tarball, '--strip-components', '1');
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
  return folder;
}

/** A revision is built by its own config, with this checkout's tools. */
function build(revision, folder) {
  const archive = path.join(folder, 'revision.tar');
  run(ROOT, 'git', 'archive', '--prefix', 'package/', '--output', archive, revision);
  run(unpack(archive, folder), 'npm', 'run', 'build');
  return folder;
}

function folderOf(release, scratch) {
  if (!fs.existsSync(release)) return build(release, scratch);
  return fs.statSync(release).isDirectory() ? release : unpack(path.resolve(release), scratch);
}

/** The ES entry of a built folder, a tarball or a git revision. The last two are put in the empty folder `scratch`. */
function entryOf(release, scratch) {
  const folder = path.resolve(folderOf(release, scratch));
  const entry = path.join(folder, require(path.join(folder, 'package.json')).exports['.'].import.default);
  if (!fs.existsSync(entry)) throw new Error(`${release} is not built: there is no ${entry}`);
  return entry;
}

module.exports = { entryOf };
