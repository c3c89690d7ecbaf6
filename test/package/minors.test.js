import fs from 'node:fs';
import { APIS, HOCS, TREE_APIS } from '../support/apis';
import { createApp, FROM_TARBALL } from './app';
import { isFullMatrix, matrix } from './matrix';
import { FAR_AWAY, usePages } from './pages';

/** Each minor version in the peer range. npm installs its last patch. */
const VERSIONS =
  `15.5 15.6 15.7 16.0 16.1 16.2 16.3 16.4 16.5 16.6 16.7 16.8 16.9 16.10 16.11 16.12 16.13 16.14
  17.0 18.0 18.1 18.2 18.3 19.0 19.1 19.2 19.3`.split(/\s+/);
/** The first of all, the first with fibers, the first with hooks, and the last. */
const LANDMARKS = ['15.5', '16.0', '16.8', VERSIONS.at(-1)];
const OTHERS = VERSIONS.filter((version) => !LANDMARKS.includes(version));
const isFrom = (version, first) => version.localeCompare(first, 'en', { numeric: true }) >= 0;

const browser = usePages();
const { heardFor } = browser;
let app;

beforeAll(() => {
  const reacts = (isFullMatrix ? VERSIONS : LANDMARKS).flatMap((version) =>
    ['react', 'react-dom'].map((name) => [`${name}-${version}`, `npm:${name}@${version}`]),
  );
  const packages = { 'react-onoutside': FROM_TARBALL, 'react-onclickoutside': '6.13.2' };
  app = createApp('apps/minors', { dependencies: { ...Object.fromEntries(reacts), ...packages } });
  app.install('--legacy-peer-deps');
});

async function show(version, names, options) {
  const dom = `react-dom-${version}`;
  const client = isFrom(version, '18') ? `${dom}/client` : dom;
  const alias = { react: `react-${version}`, 'react-dom': dom, 'react-dom-client': client };
  await browser.openWith([await app.bundle('main.jsx', { alias, ...options })]);
  expect(await browser.user.run((all) => window.show(all), names)).toContain(`${version}.`);
}

/** A press on a part of one component is heard by all the others. */
async function expectInside(part, apis, names) {
  for (const api of apis) {
    const others = names.filter((name) => name !== api).sort();
    expect([api, part, await heardFor(`#${api}-${part}`)]).toEqual([api, part, others]);
  }
}

matrix(
  test,
  LANDMARKS,
  OTHERS,
)('React %s: inside, outside, a fragment and a portal', async (version) => {
  const apis = isFrom(version, '16.8') ? APIS : HOCS;
  const names = isFrom(version, '19') ? apis : ['original', ...apis];
  await show(version, names);

  expect(await heardFor(FAR_AWAY)).toEqual([...names].sort());
  await expectInside('root', names, names);
  if (isFrom(version, '16')) {
    await expectInside('portal', apis, names);
    await expectInside('fragment', HOCS, names);
  }
  expect((await browser.problems()).filter((line) => !line.includes('findDOMNode is deprecated'))).toEqual(
    [],
  );
});

test('a production React 19 that keeps no fiber on DOM nodes still has fragments and portals inside', async () => {
  const withoutFiberKey = {
    name: 'without-fiber-key',
    setup(build) {
      build.onLoad({ filter: /react-dom-client\.production\.js$/ }, ({ path }) => ({
        contents: fs.readFileSync(path, 'utf8').replace('"__reactFiber$" + randomKey', 'Symbol()'),
      }));
    },
  };
  await show(VERSIONS.at(-1), APIS, { mode: 'production', plugins: [withoutFiberKey] });
  const keys = await browser.user.run(() => Object.keys(document.getElementById('withOnBlur-root')));
  expect(keys).toEqual([expect.stringContaining('__reactProps$')]);

  expect(await heardFor(FAR_AWAY)).toEqual([...APIS].sort());
  await expectInside('root', APIS, APIS);
  await expectInside('fragment', TREE_APIS, APIS);
  await expectInside('portal', TREE_APIS, APIS);
  expect(await browser.problems()).toEqual([]);
});
