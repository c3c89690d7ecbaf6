const fs = require('node:fs');
const path = require('node:path');

/** The path in the environment variable, else the first of the names on PATH. */
function findProgram(variable, names, debianPackage) {
  const folders = process.env.PATH.split(path.delimiter);
  const candidates = process.env[variable]
    ? [process.env[variable]]
    : names.flatMap((name) => folders.map((folder) => path.resolve(folder, name)));
  const found = candidates.find((candidate) => fs.existsSync(candidate));
  if (found) return found;
  throw new Error(
    `Can't find ${process.env[variable] ?? names[0]}. Install it (on Debian: apt-get install ${debianPackage}) ` +
      `or set ${variable} to its path.`,
  );
}

module.exports = { findProgram };
