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

/** Maps `react` and `react-dom` to one version's folders, for jest and for esbuild. */
function aliasesFor(version) {
  const paths = [version === 'react-18' ? ROOT : path.join(ROOT, 'test/versions', version)];
  const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`, { paths }));
  if (!version.startsWith('preact')) return { react: folderOf('react'), 'react-dom': folderOf('react-dom') };
  const compat = require.resolve('preact/compat', { paths });
  return { react: compat, 'react-dom': compat };
}

/** The module that has `createRoot`, or `render` before React 18. */
function clientFor(version) {
  const dom = aliasesFor(version)['react-dom'];
  return /^react-(18|19)/.test(version) ? path.join(dom, 'client.js') : dom;
}

module.exports = { ROOT, VERSIONS, aliasesFor, clientFor };
