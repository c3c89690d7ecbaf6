// Any DOM global that is touched while importing throws.
for (const name of ['window', 'document']) {
  Object.defineProperty(globalThis, name, {
    configurable: true,
    get() {
      if (/node_modules\/react-on(click)?outside\//.test(new Error().stack.split('\n')[2]))
        throw new Error(`Touched ${name}`);
      return undefined;
    },
  });
}

const { createRequire } = await import('node:module');
const require = createRequire(import.meta.url);
const [, , name] = process.argv;

const describe = (exports) => ({ names: Object.keys(exports).sort(), default: exports.default.name });
const [esm, esmBlur] = [await import(name), await import(`${name}/onblur`)];
const [cjs, cjsBlur] = [require(name), require(`${name}/onblur`)];
const Menu = () => null;

console.log(
  JSON.stringify({
    main: [esm, cjs].map(describe),
    onblur: [esmBlur, cjsBlur].map(describe),
    oneEngine: [esm.withOnBlur === esmBlur.default, cjs.withOnBlur === cjsBlur],
    esModule: [cjs.__esModule, cjsBlur.__esModule],
    wrapped: [
      esm.default,
      cjs,
      cjs.default,
      cjs.onClickOutside,
      ...['', '.js', '.min', '.min.js'].map(
        (ending) => require(`${name}/dist/react-onclickoutside${ending}`).default,
      ),
    ].map((wrap) => wrap(Menu).displayName),
  }),
);
