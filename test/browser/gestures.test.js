import { APIS } from '../support/apis';
import { GESTURE_CASES } from './gestureCases';
import { reasonToLeaveApi, reasonToLeaveRow } from './matrix';
import { testWith, unlessHere, useBrowser } from './session';
import { mountOnStage, stageFiles } from './stageFiles';

const { version = 'react-19' } = globalThis;

const browser = useBrowser(() => stageFiles('./pages/stage.jsx', [version]));
const mount = (...args) => mountOnStage(browser, ...args);
const readCalls = () => browser.user.run(() => window.stage.calls);

async function play({ scene, act, calls, thenListens }, api) {
  await mount(version, api, scene);
  await act(browser.user);
  await browser.user.settle();
  if (Array.isArray(calls)) expect(await readCalls()).toEqual(calls);
  else expect(await readCalls()).toHaveLength(calls);

  if (thenListens) {
    await browser.user.click('outside');
    expect(await readCalls()).toHaveLength(1);
  }
  expect(await browser.problems()).toEqual([]);
}

describe(version, () => {
  describe.each(APIS)('%s', (api) => {
    for (const row of GESTURE_CASES.filter(({ apis }) => apis.includes(api))) {
      const { name, needs, calls } = row;
      const count = calls.length ?? calls;
      const title = `${name}: ${count} ${count === 1 ? 'call' : 'calls'}`;
      testWith(needs, title, () => play(row, api), reasonToLeaveRow(row, api));
    }

    const testListeners = unlessHere(reasonToLeaveApi(api, APIS), test);
    testListeners('leaves no listener on the window, the document or a shadow root', async () => {
      const { user } = browser;
      const count = () => user.run(() => window.stage.countListeners());
      await mount(version, api, { home: 'closed', opensOn: 'onClick' });
      const atStart = await count();
      await user.click('toggle');
      expect(await count()).toBeGreaterThan(atStart);
      await user.run(() => window.stage.setOn(false));
      expect(await count()).toBe(atStart);
      await user.click('toggle');
      await user.run(() => window.stage.unmount());
      expect(await count()).toBe(atStart);
    });
  });
});
