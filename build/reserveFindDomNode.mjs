const FILE = 'reserve-find-dom-node.js';

/** In ES5 syntax, as the ES5 build imports it too. */
const CODE = `// Vite 8 lists react-dom's exports at the app's first \`import\` of it, so the name has to be there by then.
try {
  var reactDom = require('react-dom');
  if (!('findDOMNode' in reactDom)) reactDom.findDOMNode = undefined;
} catch (error) {
  // This file may be run as an ES module, with no \`require\`. The entry does its work all the same.
}
`;

/** Adds that file to the CommonJS build. */
export const reserveFindDomNode = {
  name: 'reserve-find-dom-node',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: FILE, source: CODE });
  },
};

/** The first line of the ES `find-dom-node` entries, before they import react-dom. */
export const IMPORT_RESERVE_FILE = `import '../cjs/${FILE}';`;
