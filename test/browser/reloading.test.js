import { APIS, TREE_APIS } from '../support/apis';
import { bundle, pageFor } from '../support/pages';
import { describeApis, useBrowser } from './session';

const browser = useBrowser(async () => ({
  '/': pageFor('/reloading.js'),
  '/blank': '<!doctype html><body>',
  '/reloading.js': await bundle(require.resolve('./pages/reloading.jsx'), 'react-19'),
}));

const [INSIDE, BESIDE] = [
  { x: 60, y: 35 },
  { x: 60, y: 130 },
];

describeApis([
  ...APIS.map((api) => [api, 'within the portal']),
  ...TREE_APIS.map((api) => [api, 'around the portal']),
])('%s, %s', (api, place) => {
  test.each(['reloads', 'is rewritten', 'goes to another origin and back'])(
    'is heard again in a frame that %s',
    async (change) => {
      const { user } = browser;
      const countCalls = () => user.run(() => window.calls.splice(0).length);
      await browser.open('/');
      await user.run((...args) => window.show(...args), api, place === 'around the portal');
      await user.click(INSIDE);
      await user.run((name) => window.change(name), change);
      await countCalls();

      await user.click(BESIDE);
      expect(await countCalls()).toBe(1);
      await user.click(INSIDE);
      expect([await countCalls(), await browser.problems()]).toEqual([0, []]);
    },
  );
});
