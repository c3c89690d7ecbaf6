import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const PEERS = { react: 'React', 'react-dom': 'ReactDOM' };
const EXTERNAL = [...Object.keys(PEERS), 'hoist-non-react-statics'];
const ENTRIES = { index: 'src/index.ts', onblur: 'src/onblur.ts' };
const DEFAULT_EXPORTS = { index: 'onClickOutside', onblur: 'withOnBlur' };

rmSync('dist', { recursive: true, force: true });

const isEntry = (chunk) => chunk.isEntry;

/** Makes a bare `require(...)` the default export, with the other exports as its properties. */
const CALLABLE_REQUIRE = `
module.exports = Object.assign(exports.default, exports);
Object.defineProperty(module.exports, '__esModule', { value: true });`;

/** Declares that same shape in the CommonJS types. */
function callableRequireTypes(name) {
  return {
    name: 'callable-require-types',
    renderChunk(code) {
      const exported = [];
      const body = code.replace(/^export (?:type )?\{(.*)\};\n?/gm, (_, names) => {
        exported.push(names.trim());
        return '';
      });
      return `${body}\ndeclare namespace ${name} {\n  export { ${exported.join(', ')} };\n}\nexport = ${name};\n`;
    },
  };
}

/** Tools that ignore `exports` find the second entry through a folder of its name. */
const onblurFolder = {
  name: 'onblur-folder',
  writeBundle() {
    const manifest = {
      private: true,
      sideEffects: false,
      main: '../dist/cjs/onblur.js',
      module: '../dist/esm/onblur.mjs',
      types: '../dist/cjs/onblur.d.ts',
    };
    mkdirSync('onblur', { recursive: true });
    writeFileSync('onblur/package.json', `${JSON.stringify(manifest, null, 2)}\n`);
  },
};

/** The licences of the code that the UMD files bundle ask for a notice. */
function umdBanner() {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return (
    `/*! ${name} ${version}, MIT. Includes hoist-non-react-statics (BSD-3-Clause, Copyright (c) 2015, Yahoo! Inc.)` +
    ' and react-is (MIT, Copyright (c) Facebook, Inc. and its affiliates). */'
  );
}

// One file for each module, so that bundlers leave out the dependency along with the HOCs.
const modules = {
  preserveModules: true,
  sourcemap: true,
  banner: (chunk) => (isEntry(chunk) ? "'use client';" : ''),
};

const umd = (mode, file, plugins) => ({
  input: ENTRIES.index,
  external: Object.keys(PEERS),
  plugins: [
    typescript({ noEmitOnError: true }),
    replace({ preventAssignment: true, 'process.env.NODE_ENV': JSON.stringify(mode) }),
    nodeResolve(),
    commonjs(),
    ...plugins,
  ],
  output: {
    file,
    format: 'umd',
    name: 'onClickOutside',
    exports: 'named',
    esModule: true,
    // publint rejects the ES5 form of the `__esModule` mark, for a default-import fault that the footer cures.
    generatedCode: 'es2015',
    globals: PEERS,
    sourcemap: true,
    banner: umdBanner(),
    footer: `if (typeof exports === 'object' && typeof module !== 'undefined') {${CALLABLE_REQUIRE}\n}`,
  },
});

export default [
  {
    input: ENTRIES,
    external: EXTERNAL,
    plugins: [typescript({ noEmitOnError: true, outDir: 'dist/esm' })],
    output: { ...modules, format: 'es', dir: 'dist/esm', entryFileNames: '[name].mjs' },
  },
  {
    input: ENTRIES,
    external: EXTERNAL,
    plugins: [typescript({ noEmitOnError: true, outDir: 'dist/cjs' }), onblurFolder],
    output: {
      ...modules,
      format: 'cjs',
      dir: 'dist/cjs',
      exports: 'named',
      interop: 'compat',
      footer: (chunk) => (isEntry(chunk) ? CALLABLE_REQUIRE : ''),
    },
  },
  umd('development', 'dist/react-onclickoutside.js', []),
  umd('production', 'dist/react-onclickoutside.min.js', [terser({ ecma: 2017 })]),
  ...Object.entries(ENTRIES).map(([entry, input]) => ({
    input,
    external: EXTERNAL,
    plugins: [dts({ compilerOptions: { stripInternal: true } })],
    output: [
      { file: `dist/esm/${entry}.d.mts` },
      { file: `dist/cjs/${entry}.d.ts`, plugins: [callableRequireTypes(DEFAULT_EXPORTS[entry])] },
    ],
  })),
];
