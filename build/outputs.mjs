// The output options of each kind of build.
import { CLIENT_MODULES, hasComponents, PEERS } from './entries.mjs';
import { CALLABLE_REQUIRE } from './require.mjs';
import { IMPORT_RESERVE_FILE } from './reserveFindDomNode.mjs';
import { licenceBanner } from './selfContained.mjs';

function esBanner({ name }) {
  if (name === 'find-dom-node') return IMPORT_RESERVE_FILE;
  return CLIENT_MODULES.includes(name) ? "'use client';" : '';
}

/**
 * A file for each file of `src`. A bundler leaves out whole those that are not used, such as the
 * dependency along with the HOCs, and a server component gets the constants as they are.
 */
export const esModules = (dir, extension, plugins) => ({
  format: 'es',
  dir,
  preserveModules: true,
  preserveModulesRoot: 'src',
  entryFileNames: `[name]${extension}`,
  banner: esBanner,
  plugins,
});

export const commonJs = (dir, plugins) => ({
  format: 'cjs',
  dir,
  // One file behind the entries. Between files, each name would have its file's name before it.
  manualChunks: (id, { getModuleInfo }) => (getModuleInfo(id).isEntry ? null : 'shared'),
  chunkFileNames: 'shared.js',
  hoistTransitiveImports: false,
  exports: 'named',
  interop: 'compat',
  banner: ({ name }) => (hasComponents(name) ? "'use client';" : ''),
  footer: ({ name }) => (hasComponents(name) ? CALLABLE_REQUIRE : ''),
  plugins,
});

export const umd = (file) => ({
  file,
  format: 'umd',
  name: 'onClickOutside',
  exports: 'named',
  esModule: true,
  // publint rejects the ES5 form of the `__esModule` mark, for a default-import fault that the footer cures.
  generatedCode: 'es2015',
  globals: PEERS,
  banner: licenceBanner(),
  footer: `if (typeof exports === 'object' && typeof module !== 'undefined') {${CALLABLE_REQUIRE}\n}`,
});

export const browserModule = (file) => ({ file, format: 'es', banner: licenceBanner() });

/** The map leaves out the sources, as `src` ships. */
export const withSourceMap = (output) => ({ ...output, sourcemap: true, sourcemapExcludeSources: true });
