// The output folders, and the package.json files in them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { hasComponents, SUBPATHS } from './entries.mjs';

const toJson = (manifest) => `${JSON.stringify(manifest, null, 2)}\n`;

/** For the first build of the list, so that no file of an earlier run is shipped. */
export const emptyOutputFolders = {
  name: 'empty-output-folders',
  buildStart() {
    for (const folder of ['dist', ...SUBPATHS]) rmSync(folder, { recursive: true, force: true });
  },
};

/** Tools that ignore `exports` find each further entry through a folder of its name. */
export const subpathFolders = {
  name: 'subpath-folders',
  writeBundle() {
    for (const entry of SUBPATHS) {
      const isCallable = hasComponents(entry);
      const manifest = {
        private: true,
        sideEffects: !isCallable,
        main: `../dist/cjs/${entry}.js`,
        module: `../dist/es5/${entry}.js`,
        // `typesVersions` applies only to a file within this folder.
        types: 'index.d.ts',
        typesVersions: isCallable ? { '<4.1': { '*': [`../dist/cjs/${entry}.ts3.d.ts`] } } : undefined,
      };
      const types = isCallable
        ? `import entry = require('../dist/cjs/${entry}');\nexport = entry;\n`
        : `export * from '../dist/cjs/${entry}';\n`;
      mkdirSync(entry, { recursive: true });
      writeFileSync(`${entry}/index.d.ts`, types);
      writeFileSync(`${entry}/package.json`, toJson(manifest));
    }
  },
};

/**
 * Shields the ES5 files from the package's `"type": "commonjs"`, under which webpack 5 refuses `import` in a `.js` file.
 * It sets no type, so that an app may also compile them to CommonJS. webpack reads `sideEffects` from the nearest
 * package.json, so that is repeated here.
 */
export const es5Manifest = {
  name: 'es5-manifest',
  generateBundle() {
    const sideEffects = SUBPATHS.filter((entry) => !hasComponents(entry)).map((entry) => `./${entry}.js`);
    this.emitFile({
      type: 'asset',
      fileName: 'package.json',
      source: toJson({ private: true, sideEffects }),
    });
  },
};
