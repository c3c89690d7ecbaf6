// What `require` gives, in Node and in bundlers.
import { DEFAULT_EXPORTS } from './entries.mjs';

/** Makes a bare `require(...)` the default export, with the other exports as its properties. */
export const CALLABLE_REQUIRE = `
module.exports = Object.assign(exports.default, exports);
Object.defineProperty(module.exports, '__esModule', { value: true });`;

const esWrapper = (
  entry,
) => `// A bundler's \`require\` gives either this module or its default export. Both have \`entry\`.
import * as entry from './${entry}.mjs';

export { entry };
export default { entry };
`;

const commonJsWrapper = (
  entry,
) => `// A bundler's \`require\` gets the ES build, so that the app has one copy of it.
Object.assign(exports, require('../esm/${entry}.bundler.mjs').entry);${CALLABLE_REQUIRE}
`;

/**
 * What `require` gives in a bundler: the ES build in that same shape. So an app that imports the package, beside a
 * dependency that requires it, ships one copy. The files end in `.js`, as Create React App takes `.cjs` for an asset.
 */
export const requireForBundlers = {
  name: 'require-for-bundlers',
  generateBundle({ format }) {
    for (const entry of Object.keys(DEFAULT_EXPORTS)) {
      const file =
        format === 'es'
          ? { fileName: `${entry}.bundler.mjs`, source: esWrapper(entry) }
          : { fileName: `${entry}.bundler.js`, source: commonJsWrapper(entry) };
      this.emitFile({ type: 'asset', ...file });
    }
  },
};
