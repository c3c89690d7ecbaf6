import { APIS } from '../support/apis';
import { bundle, pageFor } from '../support/pages';
import { useBrowser } from './session';

const browser = useBrowser(async () => ({
  '/': pageFor('/popup.js'),
  '/popup.js': await bundle(require.resolve('./pages/popup.jsx'), 'react-19'),
}));

test.each(APIS)('%s in a popup window hears that window and the main one', async (api) => {
  const { driver, user } = browser;
  const countCalls = () => user.run(() => window.calls.length);
  await browser.open('/');
  await user.run((name) => window.show(name), api);
  const popup = await driver.popupAfter(() => user.click('button'));

  await popup.click({ x: 20, y: 20 });
  expect(await countCalls()).toBe(0);
  await popup.click({ x: 20, y: 150 });
  expect(await countCalls()).toBe(1);
  await user.click({ x: 900, y: 600 });
  expect(await countCalls()).toBe(2);
  await user.run(() => window.popup.close());
  expect(await browser.problems()).toEqual([]);
});
