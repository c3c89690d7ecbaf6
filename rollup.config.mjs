import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { babel } from '@rollup/plugin-babel';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import replace from '@rollup/plugin-replace';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';

const PEERS = { react: 'React', 'react-dom': 'ReactDOM' };
const EXTERNAL = [...Object.keys(PEERS), 'hoist-non-react-statics'];
const SUBPATHS = ['onblur', 'audit', 'find-dom-node'];
const ENTRIES = Object.fromEntries(['index', ...SUBPATHS].map((entry) => [entry, `src/${entry}.ts`]));
/** The entries that hold components. The others have no default export, and are imported for their side effect. */
const DEFAULT_EXPORTS = { index: 'onClickOutside', onblur: 'withOnBlur' };
const HOCS = ['hoc/onClickOutside/onClickOutside', 'hoc/withOnBlur/withOnBlur'];
const CLIENT_MODULES = [...HOCS, 'hooks/useOutsideClick', 'hooks/useOnBlur', 'hooks/ClickOutside'];

/** For the first build of the list, so that no file of an earlier run is shipped. */
const emptyOutputFolders = {
  name: 'empty-output-folders',
  buildStart() {
    for (const folder of ['dist', ...SUBPATHS]) rmSync(folder, { recursive: true, force: true });
  },
};

function failOnWarning(warning) {
  throw new Error(`A warning fails the build: ${warning}`);
}

/** Makes a bare `require(...)` the default export, with the other exports as its properties. */
const CALLABLE_REQUIRE = `
module.exports = Object.assign(exports.default, exports);
Object.defineProperty(module.exports, '__esModule', { value: true });`;

/** Emits a file that has no source in `src`, with an empty map so that no tool misses one. */
function emitScript(context, fileName, code) {
  const emptyMap = JSON.stringify({ version: 3, sources: [], names: [], mappings: '' });
  context.emitFile({ type: 'asset', fileName, source: `${code}\n//# sourceMappingURL=${fileName}.map\n` });
  context.emitFile({ type: 'asset', fileName: `${fileName}.map`, source: emptyMap });
}

/**
 * What `require` gives in a bundler: the ES build in that same shape. So an app that imports the package, beside a
 * dependency that requires it, ships one copy. The files end in `.js`, as Create React App takes `.cjs` for an asset.
 */
const requireForBundlers = {
  name: 'require-for-bundlers',
  generateBundle({ format }) {
    for (const entry of Object.keys(DEFAULT_EXPORTS)) {
      const esModule = `// A bundler's \`require\` gives either this module or its default export. Both have \`entry\`.
import * as entry from './${entry}.mjs';

export { entry };
export default { entry };`;
      const commonJs = `// A bundler's \`require\` gets the ES build, so that the app has one copy of it.
Object.assign(exports, require('../esm/${entry}.bundler.mjs').entry);${CALLABLE_REQUIRE}`;
      if (format === 'es') emitScript(this, `${entry}.bundler.mjs`, esModule);
      else emitScript(this, `${entry}.bundler.js`, commonJs);
    }
  },
};

const RESERVE_FILE = 'reserve-find-dom-node.js';
const RESERVE_CODE = `// Vite 8 lists react-dom's exports at the app's first \`import\` of it, so the name has to be there by then.
try {
  const reactDom = require('react-dom');
  if (!('findDOMNode' in reactDom)) reactDom.findDOMNode = undefined;
} catch (error) {
  // This file may be run as an ES module, with no \`require\`. The entry does its work all the same.
}`;

/** The ES `find-dom-node` entry imports this file before it imports react-dom. */
const reserveFindDomNode = {
  name: 'reserve-find-dom-node',
  generateBundle() {
    emitScript(this, RESERVE_FILE, RESERVE_CODE);
  },
};

function esBanner({ name }) {
  if (name === 'find-dom-node') return `import '../cjs/${RESERVE_FILE}';`;
  return CLIENT_MODULES.includes(name) ? "'use client';" : '';
}

/** Declares the shape of a callable `require` in the CommonJS types. */
function callableRequireTypes(entry) {
  const name = DEFAULT_EXPORTS[entry];
  return {
    name: 'callable-require-types',
    renderChunk(code) {
      const exported = [];
      const body = code.replace(/^export (?:type )?\{(.*)\};\n?/gm, (_, names) => {
        exported.push(names.trim());
        return '';
      });
      const list = `export { ${exported.join(', ')} }`;
      // Before 4.1, TypeScript can't import a namespace's `default`. `typesVersions` sends it to this file.
      this.emitFile({ type: 'asset', fileName: `${entry}.ts3.d.ts`, source: `${list} from './${entry}';\n` });
      return `${body}\ndeclare namespace ${name} {\n  ${list};\n}\nexport = ${name};\n`;
    },
  };
}

/** The main entry has all the types of the second. A shared chunk would give users' own declarations a path that isn't exported. */
const typesFromMainEntry = {
  name: 'types-from-main-entry',
  renderChunk: (code) =>
    code
      .match(/^export (type )?\{.*\}/gm)
      .map((list) => `${list} from './index.mjs';\n`)
      .join(''),
};

/** TypeScript refuses to add to a module that has no types, and a user may not have installed @types/react-dom. */
const optionalReactDomTypes = {
  name: 'optional-react-dom-types',
  renderChunk: (code) =>
    code.replace(/^declare module 'react-dom'/m, '// @ts-ignore: @types/react-dom may not be installed.\n$&'),
};

/** Tools that ignore `exports` find each further entry through a folder of its name. */
const subpathFolders = {
  name: 'subpath-folders',
  writeBundle() {
    for (const entry of SUBPATHS) {
      const isCallable = entry in DEFAULT_EXPORTS;
      const manifest = {
        private: true,
        sideEffects: !isCallable,
        main: `../dist/cjs/${entry}.js`,
        module: `../dist/esm/${entry}.mjs`,
        // `typesVersions` applies only to a file within this folder.
        types: 'index.d.ts',
        typesVersions: isCallable ? { '<4.1': { '*': [`../dist/cjs/${entry}.ts3.d.ts`] } } : undefined,
      };
      const types = isCallable
        ? `import entry = require('../dist/cjs/${entry}');\nexport = entry;\n`
        : `export * from '../dist/cjs/${entry}';\n`;
      mkdirSync(entry, { recursive: true });
      writeFileSync(`${entry}/index.d.ts`, types);
      writeFileSync(`${entry}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
    }
  },
};

/** The maps point at the shipped `src`. The dependency's source is not shipped, so it stays out of them. */
const unmappedDependencies = {
  name: 'unmapped-dependencies',
  transform: (code, id) => (id.includes('node_modules') ? { code, map: { mappings: '' } } : null),
};

/** The sources are left out, as `src` ships. */
const MAPS = { sourcemap: true, sourcemapExcludeSources: true };

const OR_FOR_NULLISH = new Map([
  [ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken],
  [ts.SyntaxKind.QuestionQuestionEqualsToken, ts.SyntaxKind.BarBarEqualsToken],
]);

/** Whether a value of this type can be falsy only by being null or undefined. */
function isTruthyOrNullish(type) {
  if (type.isUnion()) return type.types.every(isTruthyOrNullish);
  const { Null, Undefined, Object, NonPrimitive } = ts.TypeFlags;
  return type.isLiteral() ? !!type.value : !!(type.flags & (Null | Undefined | Object | NonPrimitive));
}

/** In ES2017, `a ?? b` is `(_a = a) !== null && _a !== void 0 ? _a : b`. Where the types allow, `a || b` reads better. */
const nullishAsOr = {
  type: 'typeChecker',
  factory: (checker) => (context) =>
    function visit(original) {
      const node = ts.visitEachChild(original, visit, context);
      const or = ts.isBinaryExpression(node) && OR_FOR_NULLISH.get(node.operatorToken.kind);
      if (!or || !isTruthyOrNullish(checker.getTypeAtLocation(original.left))) return node;
      return ts.factory.updateBinaryExpression(node, node.left, ts.factory.createToken(or), node.right);
    },
};

const compile = (options) => [
  typescript({ noEmitOnError: true, transformers: { before: [nullishAsOr] }, ...options }),
  // Radium and react-css-modules call a wrapper without `new`, which a native class refuses.
  babel({
    include: HOCS.map((name) => `src/${name}.ts`),
    extensions: ['.ts'],
    babelHelpers: 'bundled',
    plugins: [['@babel/plugin-transform-classes', { loose: true }]],
  }),
];

/** The licences of the code that the self-contained files bundle ask for a notice. */
function licenceBanner() {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return (
    `/*! ${name} ${version}, MIT. Includes hoist-non-react-statics (BSD-3-Clause, Copyright (c) 2015, Yahoo! Inc.)` +
    ' and react-is (MIT, Copyright (c) Facebook, Inc. and its affiliates). */'
  );
}

const selfContained = (mode, outputs) => ({
  input: ENTRIES.index,
  external: Object.keys(PEERS),
  plugins: [
    // The first build has checked the types.
    ...compile({ noCheck: true }),
    replace({
      values: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      preventAssignment: true,
      // Not after a backtick, where a comment names it.
      delimiters: ['(?<!`)\\b', '\\b'],
    }),
    nodeResolve(),
    commonjs(),
    unmappedDependencies,
    mode === 'production' && terser({ ecma: 2017 }),
  ],
  output: outputs.map((output) => ({ ...MAPS, banner: licenceBanner(), ...output })),
});

const umd = (file) => ({
  file,
  format: 'umd',
  name: 'onClickOutside',
  exports: 'named',
  esModule: true,
  // publint rejects the ES5 form of the `__esModule` mark, for a default-import fault that the footer cures.
  generatedCode: 'es2015',
  globals: PEERS,
  footer: `if (typeof exports === 'object' && typeof module !== 'undefined') {${CALLABLE_REQUIRE}\n}`,
});

const builds = [
  {
    input: ENTRIES,
    external: EXTERNAL,
    plugins: [emptyOutputFolders, ...compile(), subpathFolders],
    output: [
      {
        ...MAPS,
        format: 'es',
        dir: 'dist/esm',
        // A file for each file of `src`. A bundler leaves out whole those that are not used, such as the
        // dependency along with the HOCs, and a server component gets the constants as they are.
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: '[name].mjs',
        plugins: [requireForBundlers],
        banner: esBanner,
      },
      {
        ...MAPS,
        format: 'cjs',
        dir: 'dist/cjs',
        // One file behind the entries. Between files, each name would have its file's name before it.
        manualChunks: (id, { getModuleInfo }) => (getModuleInfo(id).isEntry ? null : 'shared'),
        chunkFileNames: 'shared.js',
        hoistTransitiveImports: false,
        exports: 'named',
        interop: 'compat',
        banner: ({ name }) => (name in DEFAULT_EXPORTS ? "'use client';" : ''),
        footer: ({ name }) => (name in DEFAULT_EXPORTS ? CALLABLE_REQUIRE : ''),
        plugins: [requireForBundlers, reserveFindDomNode],
      },
    ],
  },
  selfContained('development', [umd('dist/react-onclickoutside.js')]),
  selfContained('production', [
    umd('dist/react-onclickoutside.min.js'),
    { file: 'dist/browser.mjs', format: 'es' },
  ]),
  ...Object.entries(ENTRIES).map(([entry, input]) => ({
    input,
    external: EXTERNAL,
    plugins: [dts({ compilerOptions: { stripInternal: true } }), optionalReactDomTypes],
    output: [
      { file: `dist/esm/${entry}.d.mts`, plugins: entry === 'onblur' ? [typesFromMainEntry] : [] },
      {
        file: `dist/cjs/${entry}.d.ts`,
        plugins: entry in DEFAULT_EXPORTS ? [callableRequireTypes(entry)] : [],
      },
    ],
  })),
];

export default builds.map((build) => ({
  ...build,
  onwarn: failOnWarning,
  // As `sideEffects` in package.json says: a file that only development code uses is not in production.
  treeshake: { moduleSideEffects: false },
}));
