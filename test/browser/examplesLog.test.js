import { useExamplesPage } from './examplesPage';
import { testWith } from './session';

// The log on the page that `npm start` serves.

const MARGIN = { x: 4, y: 300 };
const BACKDROP = { x: 500, y: 20 };
const NO_CALL = expect.stringMatching(/^No recipe’s handler was called/);
const closedByRecipe = (layer) => `The recipe’s own code closed the ${layer}.`;

const { user, open, log } = useExamplesPage();

/** The entries that have the page's accent colour. */
const highlighted = () =>
  user.run(() => {
    const accent = getComputedStyle(document.querySelector('nav a')).color;
    return [...document.querySelectorAll('.log-entry')]
      .filter((entry) => getComputedStyle(entry).borderLeftColor === accent)
      .map((entry) => [...entry.children].map((line) => line.textContent));
  });
const latestNotes = () =>
  user.run(() =>
    [...document.querySelectorAll('[aria-current=true] .log-note')].map((note) => note.textContent),
  );
const lastLabel = async () => (await log()).at(-1)[0];

test('each gesture has one entry, which names each instance and gives its reason', async () => {
  await open();
  for (const place of ['Fruit', 'Berries', 'Blueberry', 'Order', 'Size', MARGIN]) await user.click(place);
  await user.press('Escape');
  await user.click('[name=from]');
  await user.type('12');
  expect(await log()).toEqual([
    ['Click on “Berries”', 'OnClickOutside(Dropdown): not called, inside'],
    [
      'Click on “Blueberry”',
      'OnClickOutside(Dropdown): not called, inside through a portal',
      closedByRecipe('dropdown'),
    ],
    ['Click on “Size: Medium”', 'useOnBlur in Dialog: not called, inside'],
    [
      'Click on the backdrop',
      expect.stringMatching(/^useOnBlur in Dialog: not called, .*top/),
      'useOnBlur in SizePicker: called, outside',
    ],
    ['Escape key', 'useOnBlur in Dialog: called, Escape'],
    ['Click on “From”', expect.stringMatching(/^useOnBlur in FieldGroup: not called, /)],
    ['2 key', NO_CALL],
  ]);
});

test.each([
  ['Fruit', ['Escape'], 'Escape key', 'dropdown'],
  ['Fruit', ['Tab'], 'Tab key', 'dropdown'],
  ['Fruit', ['ArrowLeft'], 'ArrowLeft key', 'dropdown'],
  ['Actions', ['Shift', 'Tab'], 'Shift+Tab key', 'menu'],
])(
  'when the list under %s handles %s itself, the highlighted entry says so',
  async (opener, keys, label, layer) => {
    await open();
    await user.click('Click me');
    await user.click(opener);
    await user.press(...keys);
    expect(await highlighted()).toEqual([[label, NO_CALL, closedByRecipe(layer)]]);
  },
);

test('when something closes without a call, the log says what closed it', async () => {
  await open();
  for (const [places, expected] of [
    [['Fruit', 'Berries', 'Berries'], [closedByRecipe('submenu')]],
    [[MARGIN], []],
    [['Actions', 'Rename'], [closedByRecipe('menu')]],
    [['Actions', MARGIN], []],
    [['Order', 'Size', 'Small'], [closedByRecipe('list of sizes')]],
    [['Size', 'Done'], [closedByRecipe('dialog')]],
    [['Show filters', 'What counts?', BACKDROP], ['The browser closed the popover.']],
    [['What counts?', 'Close'], [closedByRecipe('sidebar')]],
    [['Show filters', BACKDROP], []],
  ]) {
    for (const place of places) {
      await user.click(place);
      await user.finishTransitions();
    }
    expect([places, await latestNotes()]).toEqual([places, expected]);
  }
});

test.each([
  ['Order', 'dialog'],
  ['Show filters', 'sidebar'],
])(
  'when a double click on %s calls the handler, the log says that the recipe ignored it',
  async (opener, layer) => {
    await open();
    // There, the second click lands on the backdrop.
    await user.run((name) => {
      window.shown(name).style.cssText = 'position: fixed; top: 20px; left: 400px';
    }, opener);
    await user.doubleClick(opener);
    expect((await log()).at(-1).slice(1)).toEqual([
      expect.stringMatching(/: called, outside$/),
      `The recipe ignored this, as a repeat of the click or tap that opened the ${layer}.`,
    ]);
  },
);

test("a click on the original's side says whether the original called its handler", async () => {
  await open();
  await user.click('.original .side-stage > div > .note');
  expect(await highlighted()).toEqual([['Click on “Portal”', 'react-onclickoutside: called, for click']]);
  await user.click('.original p');
  expect(await highlighted()).toEqual([
    [expect.stringContaining('First'), 'react-onclickoutside: not called'],
  ]);
});

testWith('otherButtons', 'a right click and a middle click are not labelled as a click', async () => {
  await open();
  await user.run(() => addEventListener('contextmenu', (event) => event.preventDefault()));
  const labels = [];
  for (const button of ['right', 'middle']) {
    await user.click('Fruit');
    await user.click('#dropdown h3', button);
    labels.push(await lastLabel());
  }
  expect(labels).toEqual(['Right click on the page', 'Middle click on the page']);
});

test('a double click and Enter are labelled with what they landed on', async () => {
  await open();
  await user.doubleClick('Click me');
  await user.run(() => window.shown('Click me').focus());
  await user.press('Enter');
  expect((await log()).map(([label]) => label)).toEqual([
    'Click on “Click me”',
    'Double click on “Click me”',
    'Enter key on “Click me”',
  ]);
});

testWith('touch', 'a tap has one line, though it fires several events', async () => {
  await open();
  await user.tap('Click me');
  await user.waitFor(() => window.shown('Clicks').textContent.endsWith('1'));
  expect(await log()).toEqual([['Tap on “Click me”', 'useOutsideClick in Counter: called, outside']]);
});

testWith('touch', 'a swipe is not labelled as a tap', async () => {
  await open();
  await user.click('Fruit');
  await user.swipeUp(MARGIN);
  expect(await lastLabel()).toBe('Swipe from the page');
});

testWith(
  'touchScroll',
  'a swipe that calls no handler has a reason, and names what stayed open',
  async () => {
    for (const [opener, notes] of [
      ['Fruit', []],
      ['Actions', [expect.stringMatching(/^The menu stayed open\. A swipe /)]],
      ['Order', [expect.stringMatching(/^The dialog stayed open\. A swipe /)]],
      ['Show filters', [expect.stringMatching(/^The sidebar stayed open\. A swipe /)]],
    ]) {
      await open();
      await user.click(opener);
      await user.swipeUp({ x: 640, y: 300 });
      expect([opener, await latestNotes()]).toEqual([opener, notes]);
    }
    await open();
    await user.click('[name=from]');
    await user.swipeUp(MARGIN);
    expect(await highlighted()).toEqual([
      ['Swipe from the page', expect.stringContaining('A swipe fires no click')],
    ]);
  },
);

testWith('longTouch', 'a long press is not labelled as a tap', async () => {
  await open();
  await user.run(() => addEventListener('contextmenu', (event) => event.preventDefault()));
  await user.longTouch('Click me');
  expect(await lastLabel()).toBe('Long press on “Click me”');
});

test.each([
  ['Fruit', 'Apple'],
  ['Actions', 'Rename'],
  ['Order', 'Done'],
  ['Show filters', 'Close'],
])('a click on the log closes what %s opened', async (opener, item) => {
  await open();
  await user.click(opener);
  expect(await user.shows(item)).toEqual([item]);
  await user.click('.log h2');
  expect(await user.shows(item)).toEqual([]);
});

test("the log's text can be selected, and stays where it is meanwhile", async () => {
  await open();
  await user.click('Click me');
  const before = await log();
  const { left, right, top, bottom } = await user.boxOf('.log-entry b');
  const y = Math.round((top + bottom) / 2);
  await user.down({ x: Math.ceil(left), y });
  await user.moveTo({ x: Math.round((left + right) / 2), y });
  await user.up({ x: Math.round(right + 5), y });
  await user.press('Control', 'c');
  expect(await user.run(() => `${getSelection()}`.trim())).toBe('Click on “Click me”');
  expect([await log(), await highlighted()]).toEqual([before, []]);
});

test('Clear empties the log, even when the click also calls a handler', async () => {
  await open();
  await user.click('[name=from]');
  await user.click('Clear');
  expect([await user.textOf('fieldset p'), await log()]).toEqual([
    expect.stringContaining('Enter prices'),
    [],
  ]);
});

test.each([
  ['Order', 'dialog'],
  ['Show filters', '.filters-backdrop'],
])('the backdrop that %s opens covers the log', async (opener, backdrop) => {
  await open();
  await user.click(opener);
  const isCovered = await user.run((selector) => {
    const { x, y } = window.pointOf('Clear');
    return document.elementFromPoint(x, y).matches(selector);
  }, backdrop);
  expect(isCovered).toBe(true);
});
