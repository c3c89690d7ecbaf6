import terser from '@rollup/plugin-terser';
import { dts } from 'rollup-plugin-dts';
import { toEs2017, toEs5 } from './build/compile.mjs';
import { ENTRIES, hasComponents, PEERS } from './build/entries.mjs';
import { emptyOutputFolders, es5Manifest, subpathFolders } from './build/folders.mjs';
import { browserModule, commonJs, esModules, umd, withSourceMap } from './build/outputs.mjs';
import { requireForBundlers } from './build/require.mjs';
import { reserveFindDomNode } from './build/reserveFindDomNode.mjs';
import { bundleFor } from './build/selfContained.mjs';
import { callableRequireTypes, optionalReactDomTypes, typesFromMainEntry } from './build/types.mjs';

const PEER_NAMES = Object.keys(PEERS);
const ALL_DEPENDENCIES = [...PEER_NAMES, 'hoist-non-react-statics'];

const builds = [
  // For `exports` and `main`: ES2017, as ES modules and as CommonJS.
  {
    input: ENTRIES,
    external: ALL_DEPENDENCIES,
    plugins: [emptyOutputFolders, toEs2017({ checkTypes: true }), subpathFolders],
    output: [
      esModules('dist/esm', '.mjs', [requireForBundlers]),
      commonJs('dist/cjs', [requireForBundlers, reserveFindDomNode]),
    ],
  },
  // For the `module` fields. UglifyJS 2 (webpack 3) can't parse ES2017, and uglify-es (webpack 4.25) miscompiles it.
  {
    input: ENTRIES,
    external: ALL_DEPENDENCIES,
    plugins: [toEs5()],
    output: esModules('dist/es5', '.js', [es5Manifest]),
  },
  // For script tags, in development.
  {
    input: ENTRIES.index,
    external: PEER_NAMES,
    plugins: [toEs2017(), bundleFor('development')],
    output: umd('dist/react-onclickoutside.js'),
  },
  // For script tags and import maps, in production.
  {
    input: ENTRIES.index,
    external: PEER_NAMES,
    plugins: [toEs2017(), bundleFor('production'), terser({ ecma: 2017 })],
    output: [umd('dist/react-onclickoutside.min.js'), browserModule('dist/browser.mjs')].map(withSourceMap),
  },
  // The types of each entry, for `import` and for `require`.
  ...Object.entries(ENTRIES).map(([entry, input]) => ({
    input,
    external: ALL_DEPENDENCIES,
    plugins: [dts({ compilerOptions: { stripInternal: true } }), optionalReactDomTypes],
    output: [
      { file: `dist/esm/${entry}.d.mts`, plugins: entry === 'onblur' ? [typesFromMainEntry] : [] },
      { file: `dist/cjs/${entry}.d.ts`, plugins: hasComponents(entry) ? [callableRequireTypes(entry)] : [] },
    ],
  })),
];

function failOnWarning(warning) {
  throw new Error(`A warning fails the build: ${warning}`);
}

export default builds.map((build) => ({
  ...build,
  onwarn: failOnWarning,
  // As `sideEffects` in package.json says: a file that only development code uses is not in production.
  treeshake: { moduleSideEffects: false },
}));
