import { APIS } from '../support/apis';
import { bundle, pageFor } from '../support/pages';
import { describeApis, testWith, useBrowser } from './session';

const browser = useBrowser(async () => ({
  '/': pageFor('/load.js'),
  '/load.js': await bundle(require.resolve('./pages/load.jsx'), 'react-19', { mode: 'production' }),
}));
const call = (name, ...args) => browser.user.run((method, rest) => window.load[method](...rest), name, args);

beforeEach(() => browser.open('/'));
afterEach(async () => expect(await browser.problems()).toEqual([]));

describeApis(APIS)('%s', (api) => {
  test('each of 10,000 instances is called exactly once', async () => {
    await call('mountMany', api, 10_000);
    await browser.user.click({ x: 300, y: 300 });
    expect(await browser.user.run(() => window.load.counts.filter((count) => count === 1).length)).toBe(
      10_000,
    );
  });

  test('a target 2,000 levels deep is judged rightly', async () => {
    expect(await call('pressDeep', api, 2000)).toEqual([0, 0, 1]);
  });

  test('in 10,000 mount and unmount cycles, each instance is called once', async () => {
    expect(await call('cycle', api, 10_000)).toEqual({ passing: 10_000, staying: 20_000 });
  });

  for (const action of ['close', 'dismiss']) {
    testWith('gc', `the nodes of a menu are collected after "${action}"`, async () => {
      await call(action, api);
      expect(await call('countSurvivors')).toEqual({ watched: 1, alive: 0 });
    });
  }

  testWith('gc', 'the nodes of 10,000 unmounted instances are collected', async () => {
    await call('cycle', api, 10_000);
    expect(await call('countSurvivors')).toEqual({ watched: 10_000, alive: 0 });
  });
});
