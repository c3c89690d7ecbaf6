import fs from 'node:fs';
import path from 'node:path';
import { version } from '../../package.json';
import { ROOT } from '../support/versions';
import { useExamplesPage } from './examplesPage';
import { readRecipe, testSized } from './examplesUser';
import { engine, testWith, unlessHere } from './session';

// The page that `npm start` serves. examplesLog.test.js tries its log, and examplesRecipes.test.js tries each recipe alone.

const MARGIN = { x: 4, y: 300 };

const { user, open, leaveAndComeBack, log, copyAll } = useExamplesPage();

/** Makes the gesture on each side of the comparison, and gives the two counts. */
async function compare(choice, act) {
  await user.click(choice);
  for (const side of ['.original', '.ours']) await act((part) => `${side} ${part}`);
  return [await user.textOf('.original b'), await user.textOf('.ours b')].map(Number);
}
const OUTSIDE = '.side-stage > :last-child';
const [FIRST, SECOND, PORTAL] = ['p.note', 'p.note + .note', '.side-stage > div > .note'];

test('the two packages agree on a plain click, and differ on a portal, a fragment and selected text', async () => {
  await open();
  expect(await user.textOf('footer')).toContain('React 19.');
  const click = (part) => (on) => user.click(on(part));
  const select = (on) => user.drag(on(FIRST), on(OUTSIDE));
  expect(await compare('A tap', select)).toEqual([0, 0]);
  expect(await compare('A tap', click(OUTSIDE))).toEqual([1, 1]);
  expect(await compare('A portal', click(PORTAL))).toEqual([1, 0]);
  expect(await compare('A fragment', click(SECOND))).toEqual([1, 0]);
  expect(await compare('Selecting text', select)).toEqual([1, 0]);
  expect((await log()).at(-1)).toEqual([
    'Drag from “First node, with text to select”',
    expect.stringMatching(/^OnClickOutside\(Note\): not called, .* inside/),
  ]);
});

test('the comparison can be tried by keyboard', async () => {
  await open();
  await user.run(() => document.querySelector('#comparison :checked').focus());
  const stops = [];
  for (const side of ['.original', '.ours']) {
    for (let stop = 0; stop < 3; stop++) {
      await user.pressEach('Tab', 'Enter');
      stops.push(`${await user.focused()} ${await user.textOf(`${side} b`)}`);
    }
  }
  expect(stops).toEqual(['Second node 1', 'Portal 2', 'Outside 3', 'Second node 0', 'Portal 0', 'Outside 1']);
});

testWith('touch', 'a tap calls the original twice, and this package once', async () => {
  await open();
  expect(await compare('A tap', (on) => user.tap(on(OUTSIDE)))).toEqual([2, 1]);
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
  const copied = await copyAll('main');
  const recipeFiles = fs.readdirSync(path.join(ROOT, 'examples/recipes'));
  expect(copied).toMatchObject(Object.fromEntries(recipeFiles.map((file) => [file, readRecipe(file)])));
  expect(copied['package.json']).toMatch(
    new RegExp(
      `^"react-onclickoutside": "(file:./react-onoutside-${version}.tgz|npm:react-onoutside@\\^[\\d.]+)"$`,
    ),
  );

  await user.run(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error('Not allowed'))));
  await user.click('[aria-label="Copy package.json"]');
  expect(await user.run(() => `${getSelection()}`.trim())).toBe(copied['package.json']);
});

unlessHere(engine === 'webkit' && 'its driver here has no Back', test)(
  'when Back loads the page again, each control shows the state that the page is in',
  async () => {
    const controls = () =>
      user.run(() => [...document.querySelectorAll('input')].map(({ checked, value }) => [checked, value]));
    await open();
    const atFirst = await controls();
    for (const place of ['A tap', 'Import from', '[name=from]']) await user.click(place);
    await user.type('5');
    await leaveAndComeBack();
    expect(await controls()).toEqual(atFirst);
    expect(await user.textOf('#comparison .card > p')).toContain('“Portal”');
    expect((await copyAll('#counter'))['Counter.jsx']).toContain("from 'react-onoutside'");
  },
);

test('the comparison says that the original runs with find-dom-node, and links to its card', async () => {
  await open();
  expect(await user.textOf('#comparison > p:has(a[href="#keep"])')).toContain('find-dom-node');
});

test('each page of the manual is linked, and the links on those pages work too', async () => {
  await open();
  const { pages, broken } = await user.run(async () => {
    const linksOf = (page, base) =>
      [...page.querySelectorAll('a[href], img')]
        .map((link) => new URL(link.getAttribute('href') ?? link.getAttribute('src'), base))
        .filter(({ origin }) => origin === location.origin);
    const found = { pages: {}, broken: [] };
    for (const url of linksOf(document, location.href)) {
      if (url.pathname === '/') {
        if (!document.querySelector(url.hash)) found.broken.push(url.href);
        continue;
      }
      const page = new DOMParser().parseFromString(await (await fetch(url)).text(), 'text/html');
      found.pages[url.pathname] = page.querySelector('h1')?.textContent;
      for (const link of linksOf(page, url)) if (!(await fetch(link)).ok) found.broken.push(link.href);
    }
    return found;
  });
  const titleOf = (file) =>
    fs
      .readFileSync(path.join(ROOT, file), 'utf8')
      .match(/^# (.*)/)[1]
      .replaceAll('`', '');
  const forContributors = ['CONTRIBUTING.md', 'architecture.md'];
  const docs = fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md') && !forContributors.includes(file));
  const files = ['/README.md', ...docs.map((file) => `/docs/${file}`)];
  expect(pages).toEqual(Object.fromEntries(files.map((file) => [file, titleOf(file)])));
  expect(broken).toEqual([]);
});

test("a page of the manual is HTML, with GitHub's ids on its headings", async () => {
  await open();
  const [type, html] = await user.run(async () => {
    const response = await fetch('docs/api.md');
    return [response.headers.get('content-type'), await response.text()];
  });
  expect(type).toContain('text/html');
  expect(html).toMatch(/<h\d id="useoutsideclick">/);
});

test('the server gives no file from outside the manual and the examples', async () => {
  await open();
  const paths = ['/package.json', '/docs/..%2Fpackage.json', '/docs/missing.md'];
  const statuses = await user.run(
    (all) => Promise.all(all.map(async (one) => (await fetch(one)).status)),
    paths,
  );
  expect(statuses).toEqual([404, 404, 404]);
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
