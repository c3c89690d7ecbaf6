import { HOCS } from '../support/apis';
import { createApp, FROM_TARBALL, reactOf } from './app';
import { FAR_AWAY, usePages } from './pages';

const CLICK_HOCS = ['react-onclickoutside', 'onClickOutside'];
const ALL_HOCS = [...CLICK_HOCS, 'react-onblur', 'withOnBlur'];
/** Each later version of mobx-react, with the MobX that it takes. */
const MOBX_FOR = { 6: 'mobx', 7: 'mobx-6', 8: 'mobx-6', 9: 'mobx-6' };

const browser = usePages();
const { heardFor } = browser;
let app;
let script;

beforeAll(async () => {
  const dependencies = {
    ...reactOf('16.14'),
    'react-onoutside': FROM_TARBALL,
    'react-onclickoutside': '6.13.2',
    'react-onblur': '2.0.1',
    ...Object.fromEntries(
      ['0.19', '0.24', '0.26'].map((minor) => [`radium-${minor}`, `npm:radium@${minor}`]),
    ),
    'react-css-modules': '4.7',
    'react-router': '5',
    'styled-components': '5',
    '@emotion/core': '10',
    '@emotion/styled': '10',
    '@stitches/react': '1',
    glamor: '2',
    glamorous: '4',
    mobx: '5',
    'mobx-react': '5',
    'mobx-6': 'npm:mobx@6',
    ...Object.fromEntries(
      Object.keys(MOBX_FOR).map((major) => [`mobx-react-${major}`, `npm:mobx-react@${major}`]),
    ),
    konva: '7',
    'react-konva': '16.13.0-6',
  };
  app = createApp('apps/libraries', { dependencies });
  app.install('--legacy-peer-deps');
  script = await app.bundle('main.jsx', { banner: { js: 'var process = { env: {} };' } });
});

async function show(scene, hoc) {
  await browser.openWith([script]);
  await browser.user.run((...args) => window.show(...args), scene, hoc);
}

/** React's own remarks on these libraries and on the scenes' props are the same for every HOC. */
const problems = async () => (await browser.problems()).filter((line) => !line.startsWith('Warning: '));

describe.each([
  ['Radium 0.19', ALL_HOCS],
  ['Radium 0.24', ALL_HOCS],
  ['Radium 0.26', ALL_HOCS],
  ['react-css-modules', ALL_HOCS],
  ['mobx-react', CLICK_HOCS],
  ['styled-components', CLICK_HOCS],
  ['Emotion', CLICK_HOCS],
  ['glamorous', CLICK_HOCS],
  ['Stitches', CLICK_HOCS],
])('within %s', (scene, hocs) => {
  test.each(hocs)('%s hears a press outside and none inside', async (hoc) => {
    await show(scene, hoc);
    expect([await heardFor('#menu'), await heardFor(FAR_AWAY), await problems()]).toEqual([[], ['menu'], []]);
  });
});

describe.each(Object.entries(MOBX_FOR))('between two observers of mobx-react %s', (major, mobx) => {
  let mobxScript;
  beforeAll(async () => {
    mobxScript = await app.bundle('mobx.jsx', { alias: { 'mobx-react': `mobx-react-${major}`, mobx } });
  });

  test.each(
    HOCS.flatMap((hoc) => [
      [hoc, 'a class', false],
      [hoc, 'a subclass', true],
    ]),
  )("%s around %s works, and hoists the user's own symbols", async (hoc, _, isSubclass) => {
    await browser.openWith([mobxScript]);
    expect(await browser.user.run((...args) => window.show(...args), hoc, isSubclass)).toBe('hoisted');
    expect([await heardFor('#menu'), await heardFor(FAR_AWAY), await browser.problems()]).toEqual([
      [],
      ['menu'],
      [],
    ]);
  });
});

test.each(CLICK_HOCS)('%s keeps the getter that a function component stored as it rendered', async (hoc) => {
  await show('a getter stored on the function', hoc);
  expect([await heardFor('#first'), await heardFor('#second')]).toEqual([['second'], ['first']]);
});

test.each(ALL_HOCS)('%s mounts around a react-konva shape', async (hoc) => {
  await show('react-konva', hoc);
  await browser.user.click('canvas');
  expect(await problems()).toEqual([]);
});

test.each(ALL_HOCS)('%s unmounts from a frame that has gone to another origin', async (hoc) => {
  await show('a frame that navigates', hoc);
  await browser.user.waitFor(() => !!document.getElementById('survivor') || window.problems.length > 0);
  expect(await browser.problems()).toEqual([]);
});
