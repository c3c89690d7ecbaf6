import fs from 'node:fs';
import path from 'node:path';
import { bundle, pageFor } from '../support/pages';
import { ROOT } from '../support/versions';
import { useBrowser } from './session';

const REACTS = ['react-18', 'react-19'];
const DATEPICKERS = ['react-datepicker-4', 'react-datepicker-6'];
const OURS = { 'react-onclickoutside': path.join(ROOT, 'dist/cjs/index.js') };
const read = (file) => fs.readFileSync(path.join(ROOT, 'node_modules', file), 'utf8');

const browser = useBrowser(async () => {
  const files = {};
  const builds = DATEPICKERS.flatMap((picker) => [
    ...REACTS.map((react) => [picker, react, 'ours']),
    [picker, 'react-19', 'original'],
  ]);
  for (const [picker, react, whose] of builds) {
    const page = `/${picker}/${react}/${whose}`;
    const alias = { 'react-datepicker': picker, ...(whose === 'ours' && OURS) };
    const css = read(`${picker}/dist/react-datepicker.css`) + read('react-datetime/css/react-datetime.css');
    files[`${page}.js`] = await bundle(require.resolve('./pages/pickers.jsx'), react, {
      alias,
      minify: true,
    });
    files[page] = pageFor(`${page}.js`, `#app { margin: 40px 200px } ${css}`);
  }
  return files;
});

const FAR_AWAY = { x: 800, y: 550 };
const CALENDAR = '.react-datepicker';
const YEAR_LIST = '.react-datepicker__year-dropdown';
const YEAR_BUTTON = '.react-datepicker__year-read-view';
const fieldValue = () => browser.user.run(() => document.getElementById('field').value);

async function open(page, scene) {
  await browser.open(page);
  await browser.user.run((name) => window.show(name), scene);
  await browser.user.click('#field');
}

describe.each(REACTS)('on %s', (react) => {
  afterEach(async () => {
    // react-datetime's own legacy lifecycle is warned of, with or without this package.
    expect((await browser.problems()).filter((line) => !/componentWill|has been renamed/.test(line))).toEqual(
      [],
    );
  });

  describe.each(DATEPICKERS)('%s', (picker) => {
    const page = `/${picker}/${react}/ours`;

    test('closes on an outside click', async () => {
      await open(page, 'datepicker');
      await browser.user.click('.react-datepicker__day-name');
      expect(await browser.user.sees(CALENDAR)).toBe(true);
      await browser.user.click(FAR_AWAY);
      expect(await browser.user.sees(CALENDAR)).toBe(false);
    });

    test('a day can be picked in a portal', async () => {
      await open(page, 'datepicker in a portal');
      await browser.user.click('#portal .react-datepicker__day--020');
      expect(await fieldValue()).toBe('05/20/2024');
    });

    test('the year list closes without the calendar', async () => {
      await open(page, 'datepicker');
      await browser.user.click(YEAR_BUTTON);
      expect(await browser.user.sees(YEAR_LIST)).toBe(true);
      await browser.user.click('.react-datepicker__day-name');
      expect([await browser.user.sees(YEAR_LIST), await browser.user.sees(CALENDAR)]).toEqual([false, true]);
    });

    test('the trace tells why the calendar stays open, and why it closes', async () => {
      await open(page, 'datepicker');
      await browser.user.run(() => {
        window.lines = [];
        window.REACT_ONOUTSIDE_DEBUG = true;
        console.debug = (line) => window.lines.push(line.replace(/\(.*\)/, '(…)'));
      });
      for (const place of ['.react-datepicker__day-name', '#field', FAR_AWAY])
        await browser.user.click(place);
      expect(await browser.user.run(() => window.lines)).toEqual(
        ['not called, inside', 'not called, the target has the ignore class', 'called, outside'].map(
          (outcome) => `react-onoutside: OnClickOutside(…), mousedown: ${outcome}`,
        ),
      );
    });

    test('ArrowDown moves focus into the calendar', async () => {
      await open(page, 'datepicker');
      await browser.user.press('ArrowDown');
      expect(await browser.user.sees('.react-datepicker__day--015:focus')).toBe(true);
    });
  });

  describe.each([
    ['a control that stops mousedown', '#stops'],
    ['an iframe', '#frame'],
  ])('after a click on %s, react-datepicker 6', (_, place) => {
    async function openAndClick(defaults) {
      const { user } = browser;
      await browser.open(`/react-datepicker-6/${react}/ours`);
      if (defaults) await user.run((given) => window.setDefaults(given), defaults);
      await user.run(() => window.show('datepicker below a stopping button and an iframe'));
      await user.waitFor(() => window.isFrameLoaded);
      await user.click('#field');
      await user.click('.react-datepicker__day-name');
      expect(await user.sees(CALENDAR)).toBe(true);
      await user.click(place);
      await user.waitFor((selector) => document.activeElement.matches(selector), place);
      await user.settle();
    }

    test('stays open without defaults', async () => {
      await openAndClick();
      expect(await browser.user.sees(CALENDAR)).toBe(true);
    });

    test('closes with capture and detectIframes as defaults', async () => {
      await openAndClick({ capture: true, detectIframes: true });
      expect(await browser.user.sees(CALENDAR)).toBe(false);
    });
  });

  test('react-datetime picks a day, and closes on an outside click', async () => {
    await open(`/${DATEPICKERS[0]}/${react}/ours`, 'datetime');
    await browser.user.click('.rdtDay[data-value="20"]');
    expect([await fieldValue(), await browser.user.sees('.rdtOpen')]).toEqual(['05/20/2024', true]);
    await browser.user.click(FAR_AWAY);
    expect(await browser.user.sees('.rdtOpen')).toBe(false);
  });
});

describe('the original on React 19', () => {
  const crashes = async () => expect((await browser.problems()).join()).toMatch(/is not a function/);

  test.each(DATEPICKERS)('crashes the year list of %s', async (picker) => {
    await open(`/${picker}/react-19/original`, 'datepicker');
    await browser.user.click(YEAR_BUTTON);
    await crashes();
    expect(await browser.user.sees('#field')).toBe(false);
  });

  test('crashes react-datetime', async () => {
    await browser.open(`/${DATEPICKERS[0]}/react-19/original`);
    await browser.user.run(() => window.show('datetime'));
    await crashes();
    expect(await browser.user.sees('#field')).toBe(false);
  });
});
