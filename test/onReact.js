// npm run test:react -- <version or tag> [jest's arguments]   runs the behaviour suite on any React that npm knows
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const [name, ...jestArguments] = process.argv.slice(2);

function install(folder) {
  fs.writeFileSync(path.join(folder, 'package.json'), '{}');
  const { status, error, stderr } = spawnSync(
    'npm',
    [
      'install',
      '--prefix',
      folder,
      '--ignore-scripts',
      '--loglevel=error',
      `react@${name}`,
      `react-dom@${name}`,
    ],
    { encoding: 'utf8' },
  );
  if (status === 0) return;
  if (stderr?.includes('ETARGET'))
    throw new Error(`npm knows no React "${name}". For its tags, run: npm view react dist-tags`);
  throw new Error(`npm could not install React "${name}":\n${error?.message ?? stderr}`);
}

function runSuite(folder) {
  const config = path.join(__dirname, 'jest.config.js');
  const { status } = spawnSync(
    process.execPath,
    [require.resolve('jest/bin/jest'), '--config', config, ...jestArguments],
    { stdio: 'inherit', env: { ...process.env, REACT_FOLDER: folder } },
  );
  return status ?? 1;
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'react-onoutside-'));
try {
  if (!name || name.startsWith('-'))
    throw new Error('Name a version or tag of React, as in: npm run test:react -- canary');
  install(folder);
  process.exitCode = runSuite(folder);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  fs.rmSync(folder, { recursive: true });
}
