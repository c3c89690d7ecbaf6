import { APIS, BLUR_APIS } from '../support/apis';
import { bundle, pageFor } from '../support/pages';
import { describeApis, useBrowser } from './session';

const browser = useBrowser(async () => ({
  '/': pageFor('/widgets.js', '#app { width: 400px }'),
  '/widgets.js': await bundle(require.resolve('./pages/widgets.jsx'), 'react-19', { minify: true }),
}));

const FAR_AWAY = { x: 800, y: 550 };
const calls = () => browser.user.run(() => window.calls);

async function show(api, { options, startsOff } = {}) {
  await browser.open('/');
  await browser.user.run((...args) => window.show(...args), api, options ?? {}, !!startsOff);
  return browser.user;
}

async function openRadixSelect(trigger) {
  await browser.user.click(trigger);
  await browser.user.waitFor(() => document.body.style.pointerEvents === 'none');
  await browser.user.waitFor(() => document.activeElement.id === 'apple');
}

/** No call so far, and one for a press outside, which shows that it does listen. */
async function expectQuiet() {
  await browser.user.waitFor(() => document.body.style.pointerEvents !== 'none');
  expect(await calls()).toEqual([]);
  await browser.user.click(FAR_AWAY);
  expect([(await calls()).length, await browser.problems()]).toEqual([1, []]);
}

describeApis(APIS)('%s', (api) => {
  test('js-file-download, called from inside, does not dismiss', async () => {
    const user = await show(api);
    await user.click('#export');
    expect(await user.run(() => window.downloads)).toBe(1);
    await expectQuiet();
  });

  test('a press on the panel while a Radix Select in it is open does not dismiss', async () => {
    const user = await show(api);
    await openRadixSelect('#radix');
    await user.click('#text');
    await expectQuiet();
  });
});

describe.each(BLUR_APIS)('%s', (api) => {
  test('copy-text-to-clipboard, called from inside, is no blur', async () => {
    const user = await show(api);
    await user.click('#copy');
    await expectQuiet();
  });

  test.each(['controlled', 'uncontrolled'])('opened from a Radix Select (%s), it stays open', async (id) => {
    const user = await show(api, { startsOff: true });
    await openRadixSelect(`#${id}`);
    await user.click('#apple');
    await user.waitFor((name) => document.activeElement.id === name && !!document.getElementById('text'), id);
    await expectQuiet();
  });

  test.each([
    ['unhandled', []],
    ['topmost', ['keydown']],
  ])('with %s, Escape for an open react-select gives %j', async (listenEsc, expected) => {
    const user = await show(api, { options: { listenEsc } });
    await user.click('#react-select');
    expect(await user.sees('.fruit__menu')).toBe(true);
    await user.press('Escape');
    expect([await user.sees('.fruit__menu'), await calls()]).toEqual([false, expected]);
    await user.click('#text');
    await user.press('Escape');
    expect(await calls()).toEqual([...expected, 'keydown']);
  });
});
