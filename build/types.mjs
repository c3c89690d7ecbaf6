// Changes to the declaration files that rollup-plugin-dts writes.
import { DEFAULT_EXPORTS } from './entries.mjs';

/** Declares the shape of a callable `require` in the CommonJS types. */
export function callableRequireTypes(entry) {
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
export const typesFromMainEntry = {
  name: 'types-from-main-entry',
  renderChunk: (code) =>
    code
      .match(/^export (type )?\{.*\}/gm)
      .map((list) => `${list} from './index.mjs';\n`)
      .join(''),
};

/** TypeScript refuses to add to a module that has no types, and a user may not have installed @types/react-dom. */
export const optionalReactDomTypes = {
  name: 'optional-react-dom-types',
  renderChunk: (code) =>
    code.replace(/^declare module 'react-dom'/m, '// @ts-ignore: @types/react-dom may not be installed.\n$&'),
};
