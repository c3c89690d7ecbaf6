// Has Vite's dev server run a script, and the package with it, as it does to render on the server.
import { createServer } from 'vite';

const server = await createServer({
  logLevel: 'error',
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
  ssr: { noExternal: ['react-onclickoutside'] },
});
await server.ssrLoadModule(process.argv[2]).finally(() => server.close());
