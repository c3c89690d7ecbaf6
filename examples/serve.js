const path = require('node:path');
const esbuild = require('esbuild');
const { ROOT, aliasesFor } = require('../test/support/versions');

/** Serves the examples on React 19, built afresh from the source on each load. */
async function main() {
  const context = await esbuild.context({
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
  });
  // With no PORT, esbuild takes the first free one from 8000.
  const port = process.env.PORT ? Number(process.env.PORT) : undefined;
  const server = await context.serve({ host: '127.0.0.1', port, servedir: __dirname });
  // While it serves, esbuild's own process can outlive this one.
  process.on('SIGTERM', () => esbuild.stop().then(() => process.exit()));
  console.log(`Examples: http://127.0.0.1:${server.port}/`);
}

main().catch((error) => {
  console.error(`Can't serve the examples: ${error.message}`);
  process.exit(1);
});
