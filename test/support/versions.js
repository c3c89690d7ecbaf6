const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.resolve(__dirname, '../..');

/** Each has a folder in test/versions, but for React 18, which enzyme needs at the top level. */
const VERSIONS = [
  'react-15',
  'react-16',
  'react-17',
  'react-18',
  'react-19.0',
  'react-19',
  'preact-10',
  'preact-11',
];

/** `npm run test:react` installs another React, and names its folder in `REACT_FOLDER`. */
const { REACT_FOLDER } = process.env;
const OTHER_VERSION =
  REACT_FOLDER && `react@${require(path.join(REACT_FOLDER, 'node_modules/react/package.json')).version}`;

function installedIn(version) {
  if (version === OTHER_VERSION) return REACT_FOLDER;
  return version === 'react-18' ? ROOT : path.join(ROOT, 'test/versions', version);
}

/** Maps `react` and `react-dom` to one version's folders, for jest and for esbuild. */
function aliasesFor(version) {
  const paths = [installedIn(version)];
  const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`, { paths }));
  if (!version.startsWith('preact')) return { react: folderOf('react'), 'react-dom': folderOf('react-dom') };
  const compat = require.resolve('preact/compat', { paths });
  return { react: compat, 'react-dom': compat };
}

/** The module that has `createRoot`, or `render` before React 18. */
function clientFor(version) {
  const dom = aliasesFor(version)['react-dom'];
  const client = path.join(dom, 'client.js');
  return fs.existsSync(client) ? client : dom;
}

module.exports = { OTHER_VERSION, ROOT, VERSIONS, aliasesFor, clientFor };
