// Serves the examples on React 19, and the manual. Each load builds the page again from the source.
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const esbuild = require('esbuild');
const { ROOT, aliasesFor } = require('../test/support/versions');
const { manualFile } = require('./manual');

const BUILD = {
  entryPoints: [path.join(__dirname, 'main.jsx')],
  outdir: __dirname,
  bundle: true,
  write: false,
  sourcemap: true,
  alias: {
    ...aliasesFor('react-19'),
    'react-onoutside': path.join(ROOT, 'src/index.ts'),
    'react-onoutside/find-dom-node': path.join(ROOT, 'src/find-dom-node.ts'),
  },
  // `sideEffects` in package.json names only built files, so esbuild would drop the page's bare imports.
  ignoreAnnotations: true,
};
const BUILT_TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.map': 'application/json' };

let builtFiles = [];

/** `{ type, body }` for the path of a URL, or undefined if there is no such file. */
async function fileAt(pathname, builder) {
  if (pathname === '/') {
    builtFiles = (await builder.rebuild()).outputFiles;
    return { type: 'text/html', body: fs.readFileSync(path.join(__dirname, 'index.html')) };
  }
  const built = builtFiles.find((file) => `/${path.basename(file.path)}` === pathname);
  return built ? { type: BUILT_TYPES[path.extname(pathname)], body: built.contents } : manualFile(pathname);
}

async function respond(request, response, builder) {
  const send = (status, { type = 'text/plain', body }) =>
    response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
  try {
    const file = await fileAt(new URL(request.url, 'http://127.0.0.1').pathname, builder);
    if (file) send(200, file);
    else send(404, { body: 'Not found' });
  } catch (error) {
    send(500, { body: error.message });
  }
}

/** Listens on PORT, or else on the first free port from 8000. */
async function listen(server, port = Number(process.env.PORT || 8000)) {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    await listen(server, port + 1);
  }
}

async function main() {
  const builder = await esbuild.context(BUILD);
  const server = http.createServer((request, response) => respond(request, response, builder));
  await listen(server);
  console.log(`Examples: http://127.0.0.1:${server.address().port}/`);
}

main().catch((error) => {
  console.error(`Can't serve the examples: ${error.message}`);
  process.exit(1);
});
