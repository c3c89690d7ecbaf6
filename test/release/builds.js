const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { bundle, bundleFrom } = require('../support/pages');
const { ROOT } = require('../support/versions');

const BUILDS = ['development', 'production'];

async function buildFolder(folder) {
  const options = {
    format: 'cjs',
    external: ['react', 'react-dom'],
    nodePaths: [path.join(ROOT, 'node_modules')],
  };
  const engine = {};
  for (const mode of BUILDS) engine[mode] = await bundleFrom(folder, 'src/index.ts', { ...options, mode });
  return engine;
}

function archiveOf(commit) {
  try {
    const args = ['archive', '--end-of-options', commit, 'src', 'tsconfig.json'];
    return execFileSync('git', args, { cwd: ROOT, stdio: 'pipe', maxBuffer: Infinity });
  } catch (error) {
    throw new Error(
      `Can't read commit ${commit} from git (${String(error.stderr ?? error.message).trim()}). ` +
        'The comparison needs the history: in a shallow clone, run `git fetch --unshallow`.',
      { cause: error },
    );
  }
}

/** The package's code for each build, from a commit or from a folder that has a `src`. */
async function buildEngine(source) {
  if (fs.existsSync(path.join(source, 'src'))) return buildFolder(path.resolve(source));
  const input = archiveOf(source);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'release-'));
  try {
    execFileSync('tar', ['xf', '-'], { cwd: folder, input });
    return await buildFolder(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** A page's whole script: each side's package in `window.engines`, and the stage with one React. */
async function pageScript(engines, { react, build }) {
  const loaders = Object.entries(engines).map(
    ([side, code]) => `${side}(module, require) {\n${code[build]}\n}`,
  );
  const stage = await bundle(path.join(__dirname, 'page/index.jsx'), react, { mode: build });
  return `window.engines = { ${loaders.join(',')} };\n${stage}`;
}

module.exports = { buildEngine, pageScript };
