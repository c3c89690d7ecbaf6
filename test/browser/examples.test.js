import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { version } from '../../package.json';
import { ROOT } from '../support/versions';
import { examplesUser, readRecipe, testSized } from './examplesUser';
import { testWith, useBrowser } from './session';

// The page that `npm start` serves. examplesRecipes.test.js tries each recipe alone.

const MARGIN = { x: 4, y: 300 };

const browser = useBrowser(async () => ({}));
let server;
let url;
let user;

beforeAll(async () => {
  user = examplesUser(browser);
  server = spawn(process.execPath, [path.join(ROOT, 'examples/serve.js')], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  url = `${await once(server.stdout, 'data')}`.match(/http:\S+/)[0];
});
afterAll(() => server.kill());
afterEach(async () => expect(await browser.problems()).toEqual([]));

async function open(width, height) {
  await user.visit(url, width, height);
  await user.run(() => {
    scrollTo(0, 0);
    window.problems = [];
    console.error = console.warn = (message) => window.problems.push(message);
    addEventListener('error', (event) => window.problems.push(event.message));
  });
}

/** The log's entries, oldest first. */
const log = () =>
  user.run(() =>
    [...document.querySelectorAll('.log-entry')]
      .reverse()
      .map((entry) => [...entry.children].map((line) => line.textContent)),
  );

/** Makes the gesture on each side of the comparison, and gives the two counts. */
async function compare(choice, act) {
  await user.click(choice);
  for (const side of ['.original', '.ours']) await act((part) => `${side} ${part}`);
  return [await user.textOf('.original b'), await user.textOf('.ours b')].map(Number);
}
const OUTSIDE = '.comparison-stage > span';

test('the two packages agree on a plain click, and differ on a portal, a fragment and selected text', async () => {
  await open();
  expect(await user.textOf('footer')).toContain('React 19.');
  const click = (part) => (on) => user.click(on(part));
  const select = (on) => user.drag(on('[data-name*=first]'), on(OUTSIDE));
  expect(await compare('A tap', click(OUTSIDE))).toEqual([1, 1]);
  expect(await compare('A portal', click('[data-name*=portal]'))).toEqual([1, 0]);
  expect(await compare('A fragment', select)).toEqual([0, 0]);
  expect(await compare('A fragment', click('[data-name*=second]'))).toEqual([1, 0]);
  expect(await compare('Selecting text', select)).toEqual([1, 0]);
  expect((await log()).at(-1)).toContain('OnClickOutside(Note) not called, the press began inside');
});

testWith('touch', 'a tap calls the original twice, and this package once', async () => {
  await open();
  expect(await compare('A tap', (on) => user.tap(on(OUTSIDE)))).toEqual([2, 1]);
});

test('the log has one entry for each gesture, with the reason also where nothing closed', async () => {
  await open();
  for (const place of ['Fruit', 'Berries', 'Blueberry', 'Order', 'Size', MARGIN]) await user.click(place);
  await user.press('Escape');
  await user.click('[name=from]');
  await user.type('12');
  expect(await log()).toEqual([
    ['Click on “Berries”', 'OnClickOutside(Dropdown) not called, inside'],
    ['Click on “Blueberry”', 'OnClickOutside(Dropdown) not called, inside through a portal'],
    ['Click on “Size: Medium”', expect.stringMatching(/^useOnBlur not called, /)],
    ['Click on the backdrop', expect.stringMatching(/not called, .*top layer/), 'useOnBlur called, outside'],
    ['Escape key', 'useOnBlur called, Escape'],
    ['Click on “From”', 'useOnBlur not called, part of the gesture that started the listening'],
  ]);
});

test('using the log closes nothing and moves no focus', async () => {
  await open();
  for (const [opener, item] of [
    ['Fruit', 'Apple'],
    ['Actions', 'Rename'],
    ['Order', 'Done'],
    ['Show filters', 'Close'],
  ]) {
    await user.click(opener);
    await user.click('Clear');
    expect(await user.shows(item)).toEqual([item]);
    await user.press('Escape');
  }
  await user.click('[name=from]');
  await user.click('Clear');
  expect([await user.focused(), await user.textOf('fieldset p'), await log()]).toEqual(['From', '', []]);
});

test('opening one example closes or checks the last', async () => {
  await open();
  await user.click('[name=from]');
  await user.click('Fruit');
  expect(await user.textOf('fieldset p')).toContain('Enter prices');
  await user.click('Berries');
  await user.click('#dropdown h3');
  await user.click('Actions');
  await user.click('Fruit');
  expect(await user.shows('Apple', 'Blueberry', 'Rename')).toEqual(['Apple']);
  await user.click('Order');
  expect(await user.shows('Apple', 'Done')).toEqual(['Done']);
});

test('on a scrolled page, the lists open at their buttons and scroll with them', async () => {
  await open();
  for (const [presses, list, gapOf] of [
    [['Actions'], '.actions-list', (button, own) => own.top - button.bottom],
    [['Fruit'], '.dropdown-list', (button, own) => own.top - button.bottom],
    [['Fruit', 'Berries'], '[role=menu][aria-label=Berries]', (button, own) => own.top - button.top],
  ]) {
    await user.run((name) => window.shown(name).scrollIntoView({ block: 'center' }), presses[0]);
    for (const place of presses) await user.click(place);
    for (const distance of [0, 100]) {
      await user.run((y) => scrollBy(0, y), distance);
      await user.settle();
      expect(Math.abs(gapOf(await user.boxOf(presses.at(-1)), await user.boxOf(list)))).toBeLessThan(10);
    }
    await user.press('Tab');
  }
});

test("on a scrolled page, the sidebar's popover shows and covers none of its controls", async () => {
  await open();
  await user.click('Show filters');
  await user.finishTransitions();
  await user.click('What counts?');
  for (const name of ['Anything', 'Close', 'In stock', 'What counts?'])
    expect([name, await user.isInSight(name)]).toEqual([name, true]);
});

test('each source has a button that copies it, or selects it where the browser refuses', async () => {
  await open();
  const copied = await user.run(() => {
    const texts = {};
    for (const source of document.querySelectorAll('.source')) {
      navigator.clipboard.writeText = async (text) =>
        (texts[source.querySelector('span').textContent] = text);
      source.querySelector('button').click();
    }
    navigator.clipboard.writeText = () => Promise.reject(new Error('Not allowed'));
    return texts;
  });
  const recipeFiles = fs.readdirSync(path.join(ROOT, 'examples/recipes'));
  expect(copied).toMatchObject(Object.fromEntries(recipeFiles.map((file) => [file, readRecipe(file)])));
  expect(copied['package.json']).toContain(`react-onoutside-${version}.tgz`);

  await user.click('#install button');
  expect(await user.run(() => `${getSelection()}`.trim())).toBe(copied.Terminal);
});

testSized('a label stays with its field, and the page never scrolls sideways', async () => {
  await open();
  await user.run(() => document.querySelectorAll('details').forEach((one) => (one.open = true)));
  for (const width of [320, 360, 760]) {
    await user.resize(width, 600);
    const [label, field] = [await user.boxOf('To'), await user.boxOf('[name=to]')];
    expect(field.left).toBeCloseTo(label.left, 0);
    expect(field.right).toBeCloseTo(label.right, 0);
    expect(await user.run(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  }
});

for (const [width, height, scheme] of [
  [320, 568, 'dark'],
  [1000, 700, 'light'],
]) {
  testSized(`at ${width} px, each open example and the log are in sight, and axe finds nothing`, async () => {
    await open(width, height);
    await user.run((value) => void (document.documentElement.style.colorScheme = value), scheme);
    await user.click('#menu summary');
    await user.inspect(`${width}-page`);
    for (const [id, presses, item] of [
      ['dropdown', ['Fruit', 'Berries'], 'Raspberry'],
      ['menu', ['Actions'], 'Archive'],
      ['dialog', ['Order', 'Size'], 'Large'],
      ['sidebar', ['Show filters', 'What counts?'], 'Anything'],
      ['fields', ['[name=to]', MARGIN], 'fieldset p'],
    ]) {
      // The hardest place is just above the log.
      await user.run((name) => window.shown(name).scrollIntoView({ block: 'end' }), presses[0]);
      for (const place of presses) {
        await user.click(place);
        await user.finishTransitions();
      }
      await user.pointOf(item);
      const [own, strip] = [await user.boxOf(item), await user.boxOf('.log')];
      const isBesideLog = own.right <= strip.left || own.bottom <= strip.top;
      expect([id, await user.isInSight(item), isBesideLog]).toEqual([id, true, true]);
      expect(strip.bottom).toBe(height);
      await user.inspect(`${width}-${id}`, `#${id}, .log, body > section`);
      await user.pressEach('Escape', 'Escape');
    }
  });
}
