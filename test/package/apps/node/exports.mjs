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

const ENTRIES = { main: '', onblur: '/onblur', audit: '/audit', findDomNode: '/find-dom-node' };
const [esm, cjs] = [{}, {}];
for (const [entry, subpath] of Object.entries(ENTRIES)) {
  esm[entry] = await import(name + subpath);
  cjs[entry] = require(name + subpath);
}
const namesOf = (format) =>
  Object.fromEntries(Object.keys(ENTRIES).map((entry) => [entry, Object.keys(format[entry]).sort()]));
const Menu = () => null;

console.log(
  JSON.stringify({
    names: [esm, cjs].map(namesOf),
    defaults: [esm, cjs].flatMap(({ main, onblur }) => [main.default.name, onblur.default.name]),
    oneEngine: [esm.main.withOnBlur === esm.onblur.default, cjs.main.withOnBlur === cjs.onblur],
    esModule: [cjs.main.__esModule, cjs.onblur.__esModule],
    wrapped: [
      esm.main.default,
      cjs.main,
      cjs.main.default,
      cjs.main.onClickOutside,
      ...['', '.js', '.min', '.min.js'].map(
        (ending) => require(`${name}/dist/react-onclickoutside${ending}`).default,
      ),
    ].map((wrap) => wrap(Menu).displayName),
    reactDomHasFindDomNode: [
      (await import('react-dom')).default.findDOMNode === esm.findDomNode.findDOMNode,
      require('react-dom').findDOMNode === cjs.findDomNode.findDOMNode,
    ],
    isAuditOn: globalThis.REACT_ONOUTSIDE_AUDIT,
  }),
);
