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
    alias: { ...aliasesFor('react-19'), 'react-onoutside': path.join(ROOT, 'src/index.ts') },
  });
  // With no PORT, esbuild takes the first free one from 8000.
  const port = process.env.PORT ? Number(process.env.PORT) : undefined;
  const server = await context.serve({ host: '127.0.0.1', port, servedir: __dirname });
  console.log(`Examples: http://127.0.0.1:${server.port}/`);
}

main().catch((error) => {
  console.error(`Can't serve the examples: ${error.message}`);
  process.exit(1);
});
