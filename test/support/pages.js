const http = require('node:http');
const path = require('node:path');
const esbuild = require('esbuild');
const { ROOT, aliasesFor, clientFor } = require('./versions');

/** Bundles a script for the browser, with the packages that are installed in `folder`. */
async function bundleFrom(folder, entry, { mode = 'development', ...options } = {}) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    absWorkingDir: folder,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(mode), global: 'window' },
    ...options,
  });
  return outputFiles[0].text;
}

/** Bundles a page's script with one version of React and the built package. */
function bundle(entry, version, { alias, ...options } = {}) {
  return bundleFrom(ROOT, entry, {
    alias: {
      ...aliasesFor(version),
      'react-dom-client': clientFor(version),
      'react-onoutside': path.join(ROOT, 'dist/esm/index.mjs'),
      ...alias,
    },
    ...options,
  });
}

const TYPES = { '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css' };

/** Serves `{ '/path': text }` on a free port of 127.0.0.1. */
async function serve(files, headers = {}) {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const type = TYPES[path.extname(pathname)] ?? 'text/html';
    const isKnown = pathname in files || pathname === '/favicon.ico';
    response.writeHead(isKnown ? 200 : 404, {
      'content-type': `${type}; charset=utf-8`,
      'cache-control': 'max-age=600',
      ...headers,
    });
    response.end(files[pathname]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A page that keeps all errors and warnings in `window.problems`, then runs the scripts. */
function pageFor(scripts, css = '') {
  return `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>Test</title>
<style>${css}</style><div id="app"></div>
<script>
  window.problems = [];
  addEventListener('error', (event) => problems.push(event.message));
  console.error = console.warn = (...parts) => problems.push(parts.join(' '));
</script>
${[scripts]
  .flat()
  .map((source) => `<script src="${source}"></script>`)
  .join('')}`;
}

module.exports = { bundle, bundleFrom, pageFor, serve };
