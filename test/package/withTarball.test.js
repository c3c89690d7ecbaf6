import { version } from '../../package.json';
import { withTarball } from './app';

const FILE = `react-onoutside-${version}.tgz`;

test.each([
  [`"react-onclickoutside": "file:./${FILE}"`, `"react-onclickoutside": "file:./${FILE}"`],
  [`"react-onclickoutside": "npm:react-onoutside@^${version}"`, `"react-onclickoutside": "file:./${FILE}"`],
  [`"react-onoutside": "file:./${FILE}"`, `"react-onoutside": "file:./${FILE}"`],
  [`"react-onoutside": "^${version}"`, `"react-onoutside": "file:./${FILE}"`],
  [`npm install ./${FILE}`, `npm install ./${FILE}`],
  ['npm install react-onoutside', `npm install ./${FILE}`],
  [`npm install react-onoutside@^${version} && npm ci`, `npm install ./${FILE} && npm ci`],
])('%s installs the tarball', (text, expected) => {
  expect(withTarball(text)).toBe(expected);
});

test.each([
  '"react-onoutside": "latest"',
  '"react-onclickoutside": "npm:react-onoutside"',
  '"react-onclickoutside": "npm:react-onoutside@^99.0.0"',
  '"react-onclickoutside": "file:./react-onoutside-1.4.0.tgz"',
  'npm install react-onoutside@latest',
  'npm install react-onoutside && yarn add react-onoutside',
])('%s is refused', (text) => {
  expect(() => withTarball(text)).toThrow(`can't be rewritten to ${FILE}:\n${text}`);
});
