import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/versions';
import { engine, testWith, useBrowser } from './session';

const browser = useBrowser(async () => ({}));
let server;
let url;
let user;

beforeAll(async () => {
  server = spawn(process.execPath, [path.join(ROOT, 'examples/serve.js')], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  url = `${await once(server.stdout, 'data')}`.match(/http:\S+/)[0];
});
afterAll(() => server.kill());

beforeEach(async () => {
  user = browser.user;
  await browser.driver.goto(url);
  await user.waitFor(() => !!document.querySelector('main'));
  await user.run(() => {
    scrollTo(0, 0);
    window.problems = [];
    console.error = console.warn = (message) => window.problems.push(message);
    addEventListener('error', (event) => window.problems.push(event.message));
  });
});
afterEach(async () => expect(await browser.problems()).toEqual([]));

const MARGIN = { x: 8, y: 300 };
const textOf = (selector) => user.run((css) => document.querySelector(css).textContent, selector);
const log = () =>
  user.run(() => [...document.querySelectorAll('[role=log] b')].map((entry) => entry.textContent));

/** Checks the page as it is now with axe-core, and keeps a picture in screenshots/. */
async function inspect(name) {
  await user.run(
    (source) => void (0, eval)(source),
    fs.readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'),
  );
  const violations = await user.run(async () =>
    (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`),
  );
  // WebKitWebDriver hangs on a screenshot of an open modal dialog, and one engine's pictures will do.
  if (engine === 'chromium') {
    fs.mkdirSync(path.join(ROOT, 'screenshots'), { recursive: true });
    await browser.driver.page.screenshot({ path: path.join(ROOT, `screenshots/${name}.png`) });
  }
  expect(violations).toEqual([]);
}

test('the page runs on React 19 and shows each source', async () => {
  expect(await textOf('header')).toContain('React 19.');
  await inspect('closed');
  await user.click('#dropdown summary');
  expect(await textOf('#dropdown pre')).toBe(
    fs.readFileSync(path.join(ROOT, 'examples/recipes/Dropdown.jsx'), 'utf8'),
  );
  await inspect('source');
});

test('the dropdown stays open for its submenu, and closes by its toggle or outside', async () => {
  await user.click('#dropdown button');
  await user.click('#fruits [aria-expanded]');
  await inspect('dropdown');
  await user.click('#berries button');
  expect(await textOf('#dropdown button')).toBe('Fruit: Blueberry');

  for (const place of ['#dropdown button', MARGIN]) {
    await user.click('#dropdown button');
    expect(await user.sees('#fruits')).toBe(true);
    await user.click(place);
    expect(await user.sees('#fruits')).toBe(false);
  }
  expect(await log()).toEqual(['Dropdown']);
});

test('the menu has a roving tabindex, and closes on Escape, Tab and a press outside', async () => {
  await user.click('#menu button');
  await user.press('ArrowUp');
  expect(await textOf('#actions [tabindex="0"]:focus')).toBe('Archive');
  expect(await user.sees('[aria-controls=actions][aria-expanded=true]')).toBe(true);
  await inspect('menu');

  await user.press('Escape');
  expect(await user.sees('#menu [aria-expanded=false]:focus')).toBe(true);
  await user.press('Enter');
  await user.press('Tab');
  expect([await user.sees('#actions'), await user.sees('#menu summary:focus')]).toEqual([false, true]);
  await user.click('#menu button');
  await user.click(MARGIN);
  expect(await log()).toEqual(['Menu', 'Menu', 'Menu']);
});

test('the dialog keeps focus, locks scrolling, and closes one layer at a time', async () => {
  const isLocked = () => user.run(() => getComputedStyle(document.documentElement).overflow === 'hidden');
  await user.click('#dialog > button');
  await user.run(() => document.querySelector('#menu button').focus());
  expect([await user.sees('dialog :focus'), await isLocked()]).toEqual([true, true]);
  await user.click('dialog [aria-expanded]');
  await inspect('dialog');

  await user.press('Escape');
  expect([await user.sees('#sizes'), await user.sees('dialog[open]')]).toEqual([false, true]);
  await user.press('Escape');
  await user.waitFor(() => !document.querySelector('dialog [aria-expanded]'));
  expect([await user.sees('#dialog > button:focus'), await isLocked()]).toEqual([true, false]);

  await user.click('#dialog > button');
  await user.click('dialog h3');
  expect(await user.sees('dialog[open]')).toBe(true);
  await user.click(MARGIN);
  expect(await user.sees('dialog[open]')).toBe(false);
  expect(await log()).toEqual(['Size list', 'Dialog', 'Dialog']);
});

const isSidebarAt = (left) => document.getElementById('filters').getBoundingClientRect().left === left;

test('the sidebar leaves the first Escape to its popover', async () => {
  await user.click('#sidebar > button');
  await user.waitFor(isSidebarAt, 0);
  await user.click('[popovertarget]');
  expect(await user.sees(':popover-open')).toBe(true);
  await user.press('Escape');
  expect([await user.sees(':popover-open'), await log()]).toEqual([false, []]);
  await user.press('Escape');
  expect(await log()).toEqual(['Sidebar']);
});

testWith('touch', "a tap on the sidebar's backdrop does not reach what lies beneath it", async () => {
  await user.click('#sidebar > button');
  await user.waitFor(isSidebarAt, 0);
  await user.run(() => addEventListener('click', ({ target }) => (window.clicked = target.className), true));
  await user.tap({ x: 400, y: 300 });
  await user.outwaitTap();
  expect([await log(), await user.run(() => window.clicked)]).toEqual([['Sidebar'], 'backdrop']);
});

test('the sidebar slides in, and out on a press on its backdrop', async () => {
  await user.click('#sidebar > button');
  await user.waitFor(isSidebarAt, 0);
  await user.click('#filters label');
  await inspect('sidebar');
  expect(await log()).toEqual([]);
  await user.click({ x: 600, y: 300 });
  await user.waitFor(isSidebarAt, -260);
  expect(await log()).toEqual(['Sidebar']);
});

test('the fields validate when focus leaves the group', async () => {
  await user.click('[name=from]');
  await user.type('9');
  await user.press('Tab');
  await user.type('5');
  expect(await textOf('.error')).toBe('');
  await user.press('Tab');
  expect(await textOf('.error')).toContain('lower one first');
  await inspect('fields');
  await user.click('[name=to]');
  await user.press('End');
  await user.type('0');
  await user.click(MARGIN);
  expect([await textOf('.error'), await log()]).toEqual(['', ['Price range', 'Price range']]);
});

test('the counter counts only presses beside it within its parent', async () => {
  for (const place of ['#counter output', '#counter h2', '#counter button']) await user.click(place);
  await user.press('Enter');
  expect(await textOf('#counter output')).toBe('Presses beside me: 2');
});
