import path from 'node:path';
import { bundle, pageFor } from '../support/pages';
import { examplesUser, readRecipe, testSized } from './examplesUser';
import { testWith, useBrowser } from './session';

// Each recipe is pasted into an empty app, with no props and only its own CSS.

const RECIPES = ['Counter', 'Dialog', 'Dropdown', 'FieldGroup', 'Menu', 'Sidebar'];
const REACTS = ['react-18', 'react-19'];
const BLANK = { x: 300, y: 640 };

const browser = useBrowser(async () => {
  const files = {};
  for (const react of REACTS) {
    files[`/${react}.js`] = await bundle(path.join(__dirname, 'pages/pastedRecipe.jsx'), react);
    for (const name of RECIPES)
      files[`/${react}/${name}`] = pageFor(`/${react}.js`, readRecipe(`${name}.css`));
  }
  return files;
});

let user;
beforeAll(() => void (user = examplesUser(browser)));
afterEach(async () => expect(await browser.problems()).toEqual([]));

const paste = (name, { react = 'react-19', width } = {}) =>
  user.visit(`${browser.server.url}/${react}/${name}`, width);
const styleApp = (css) => user.run((text) => void (document.getElementById('app').style.cssText = text), css);

async function openSidebar() {
  await user.click('Show filters');
  await user.finishTransitions();
}

async function enterRange(from, to) {
  for (const [name, text] of Object.entries({ from, to })) {
    await user.click(`[name=${name}]`);
    await user.run(() => document.activeElement.select());
    await user.type(text);
  }
}

describe.each(REACTS)('on %s', (react) => {
  afterEach(async () => expect(`react-${await user.run(() => parseInt(window.reactVersion))}`).toBe(react));

  test('the dropdown picks from its submenu, and closes by its toggle or outside', async () => {
    await paste('Dropdown', { react });
    for (const name of ['Fruit', 'Berries', 'Raspberry']) await user.click(name);
    expect(await user.focused()).toBe('Fruit: Raspberry');
    for (const place of ['Fruit', BLANK]) {
      await user.click('Fruit');
      expect(await user.shows('Apple')).toEqual(['Apple']);
      await user.click(place);
      expect(await user.shows('Apple')).toEqual([]);
    }
  });

  test('the menu picks by arrow keys, and closes on Escape, Tab or a press outside', async () => {
    await paste('Menu', { react });
    await user.click('Actions');
    await user.pressEach('ArrowUp', 'Enter');
    expect(await user.shows('You chose Archive', 'Rename')).toEqual(['You chose Archive']);
    await user.pressEach('Enter', 'Escape');
    expect([await user.shows('Rename'), await user.focused()]).toEqual([[], 'Actions']);
    await user.pressEach('Enter', 'Tab');
    expect([await user.shows('Rename'), await user.focused()]).toEqual([[], 'Next']);
    await user.click('Actions');
    await user.click(BLANK);
    expect(await user.shows('Rename')).toEqual([]);
  });

  test('the dialog closes one layer for each press on the backdrop, or each Escape', async () => {
    await paste('Dialog', { react });
    for (const dismiss of [() => user.click(BLANK), () => user.press('Escape')]) {
      await user.click('Order');
      await user.click('Size');
      await dismiss();
      expect(await user.shows('Small', 'Done')).toEqual(['Done']);
      await dismiss();
      expect([await user.shows('Done'), await user.focused()]).toEqual([[], 'Order a coffee']);
    }
  });

  test('the sidebar leaves the first press on the backdrop, or the first Escape, to its popover', async () => {
    await paste('Sidebar', { react });
    for (const dismiss of [() => user.click(BLANK), () => user.press('Escape')]) {
      await openSidebar();
      expect(await user.shows('Anything')).toEqual([]);
      await user.click('What counts?');
      expect([await user.isInSight('Anything'), await user.isInSight('In stock')]).toEqual([true, true]);
      await dismiss();
      expect(await user.shows('Anything', 'Close')).toEqual(['Close']);
      await dismiss();
      expect([await user.shows('Close'), await user.focused()]).toEqual([[], 'Show filters']);
    }
  });

  test('the fields are checked when focus leaves the group, and not before', async () => {
    await paste('FieldGroup', { react });
    await enterRange('9', '5');
    expect(await user.textOf('fieldset p')).toBe('');
    await user.press('Tab');
    expect(await user.textOf('fieldset p')).toContain('lower');
  });

  test('the counter counts only presses beside it, within its area', async () => {
    await paste('Counter', { react });
    for (const place of ['Clicks', BLANK, 'Click me']) await user.click(place);
    await user.run(() => window.shown('Click me').focus());
    await user.press('Enter');
    expect(await user.textOf('output')).toBe('Clicks outside me: 2');
  });
});

test('the dropdown is worked by keys: Escape closes one list, and Tab both', async () => {
  await paste('Dropdown');
  await user.click('Fruit');
  await user.pressEach('ArrowDown', 'ArrowRight', 'ArrowUp');
  expect(await user.focused()).toBe('Raspberry');
  await user.press('Escape');
  expect([await user.shows('Apple', 'Raspberry'), await user.focused()]).toEqual([['Apple'], 'Berries']);
  await user.press('Escape');
  expect([await user.shows('Apple'), await user.focused()]).toEqual([[], 'Fruit: none']);
  await user.pressEach('Enter', 'ArrowDown', 'Enter', 'Tab');
  expect([await user.shows('Apple', 'Raspberry'), await user.focused()]).toEqual([[], 'Next']);
});

test('a second press on Berries shuts its submenu', async () => {
  await paste('Dropdown');
  for (const name of ['Fruit', 'Berries', 'Berries']) await user.click(name);
  expect(await user.shows('Apple', 'Raspberry')).toEqual(['Apple']);
});

test("a click on the menu's result closes the menu", async () => {
  await paste('Menu');
  for (const name of ['Actions', 'Rename', 'Actions', 'You chose']) await user.click(name);
  expect(await user.shows('You chose Rename', 'Rename')).toEqual(['You chose Rename']);
});

test("a drag from the open menu's button leaves its arrow keys working", async () => {
  await paste('Menu');
  await user.click('Actions');
  await user.drag('Actions', BLANK);
  await user.press('ArrowDown');
  expect(await user.focused()).toBe('Duplicate');
});

test.each([
  ['Dropdown', 'Fruit', 'Apple', 'Berries'],
  ['Menu', 'Actions', 'Rename', 'Archive'],
])(
  'in the %s, the keys that would scroll the page move through the list',
  async (name, opener, first, last) => {
    await paste(name);
    await styleApp('margin: 2000px 0');
    await user.click(opener);
    const scrolled = await user.run(() => scrollY);
    const stops = [];
    for (const key of ['End', 'Home', 'PageDown', 'PageUp']) {
      await user.press(key);
      stops.push(await user.focused());
    }
    expect([stops, await user.run(() => scrollY)]).toEqual([[last, first, last, first], scrolled]);
  },
);

describe.each([
  ['Dialog', 'Order', 'Size', 'Done'],
  ['Sidebar', 'Show filters', 'What counts?', 'Close'],
])('the %s', (name, opener, innerOpener, closer) => {
  test.each([
    ['Escape', () => user.press('Escape')],
    ['a click on the backdrop', () => user.click(BLANK)],
    [
      'its own button',
      () => user.run((text) => window.shown(text).focus(), closer).then(() => user.press('Enter')),
    ],
  ])('stays open after a double click on its button, until %s', async (_, dismiss) => {
    await paste(name);
    await styleApp('margin-left: 400px');
    await user.doubleClick(opener);
    await user.finishTransitions();
    expect(await user.shows(closer)).toEqual([closer]);
    await dismiss();
    expect(await user.shows(closer)).toEqual([]);
  });

  test('closes both layers on a double click on the backdrop', async () => {
    await paste(name);
    await user.click(opener);
    await user.finishTransitions();
    await user.click(innerOpener);
    await user.doubleClick(BLANK);
    expect(await user.shows(closer)).toEqual([]);
  });
});

test.each([
  ['Dialog', 'Done', 'Order', 'Done'],
  ['Dialog', 'Size', 'Order', 'Done'],
  ['Dialog', '[type=checkbox]', 'Order', 'Done'],
  ['Sidebar', 'Close', 'Show filters', 'Close'],
  ['Sidebar', 'In stock', 'Show filters', 'Close'],
  ['Sidebar', '[type=checkbox]', 'Show filters', 'Close'],
  ['Sidebar', 'What counts?', 'Show filters', 'Close'],
])(
  'the %s ignores the second click of a double click that lands on %s',
  async (name, control, opener, closer) => {
    await paste(name);
    await user.run(() => {
      // The sidebar is in place at once, and the dialog has a control that the browser itself operates.
      document.head.insertAdjacentHTML('beforeend', '<style>* { transition: none !important }</style>');
      document.querySelector('.order p')?.insertAdjacentHTML('beforeend', '<input type="checkbox">');
    });
    await user.click(opener);
    const { x, y } = await user.pointOf(control);
    await user.press('Escape');
    await styleApp(`position: absolute; left: ${x - 20}px; top: ${y - 10}px`);
    await user.doubleClick({ x, y });
    expect(await user.shows(closer, 'Small', 'Anything', ':checked')).toEqual([closer]);

    await user.click('h2'); // A third click in the same place would be a repeat too.
    await user.click('[type=checkbox]');
    expect(await user.sees(':checked')).toBe(true);
  },
);

test.each([
  ['Dropdown', ['Fruit'], '.dropdown-list'],
  ['Menu', ['Actions'], '.actions-list'],
  ['Dialog', ['Order', 'Size'], 'dialog, .order-sizes'],
  ['Sidebar', ['Show filters'], '.filters, [popover]'],
])(
  'each panel of the %s has a border, as a shadow or backdrop is lost on a dark page',
  async (name, presses, panels) => {
    await paste(name);
    for (const text of presses) await user.click(text);
    const widths = await user.run(
      (all) => [...document.querySelectorAll(all)].map((one) => getComputedStyle(one).borderRightWidth),
      panels,
    );
    expect(new Set(widths)).toEqual(new Set(['1px']));
  },
);

testSized('in a short window, a double click picks nothing from a list that covers its button', async () => {
  for (const [name, opener, item] of [
    ['Dropdown', 'Fruit', 'Apple'],
    ['Menu', 'Actions', 'Rename'],
  ]) {
    await paste(name);
    await user.resize(320, 100);
    await user.doubleClick(opener);
    expect(await user.shows(item, 'Fruit: Apple', 'You chose')).toEqual([item]);
  }
});

testSized('at 320 px, the lists open in sight from each corner of the window', async () => {
  for (const [name, presses, items] of [
    ['Dropdown', ['Fruit', 'Berries'], ['Apple', 'Blueberry', 'Raspberry']],
    ['Menu', ['Actions'], ['Rename', 'Archive']],
  ]) {
    await paste(name, { width: 320 });
    await user.run(() => window.shown('Next').parentNode.remove());
    for (const corner of [
      'top: 0; left: 45px',
      'top: 0; right: 0',
      'bottom: 0; left: 0',
      'bottom: 0; right: 0',
    ]) {
      await styleApp(`position: absolute; ${corner}`);
      for (const text of presses) await user.click(text);
      for (const item of items)
        expect([corner, item, await user.isInSight(item)]).toEqual([corner, item, true]);
      await user.click({ x: 160, y: 350 });
    }
  }
});

testSized('the lists stay at their buttons when the window is resized', async () => {
  for (const [name, presses, item] of [
    ['Dropdown', ['Fruit', 'Berries'], 'Blueberry'],
    ['Menu', ['Actions'], 'Rename'],
  ]) {
    await paste(name);
    await styleApp('margin-left: 30%');
    for (const text of presses) await user.click(text);
    const offset = async () => (await user.boxOf(item)).left - (await user.boxOf(presses[0])).left;
    const before = await offset();
    await user.resize(600, 700);
    await user.settle();
    expect(await offset()).toBeCloseTo(before, 0);
  }
});

test('the dialog locks scrolling while it is open, and keeps the chosen size', async () => {
  const isLocked = () => user.run(() => getComputedStyle(document.documentElement).overflow === 'hidden');
  await paste('Dialog');
  for (const name of ['Order', 'Size', 'Large']) await user.click(name);
  expect([await user.focused(), await isLocked()]).toEqual(['Size: Large', true]);
  await user.click('Done');
  expect(await isLocked()).toBe(false);
  await user.click('Order');
  expect(await user.textOf('Size')).toBe('Size: Large');
});

test('the sidebar keeps Tab inside, both ways', async () => {
  await paste('Sidebar');
  await openSidebar();
  const stops = [];
  for (const keys of [['Tab'], ['Tab'], ['Tab'], ['Shift', 'Tab']]) {
    await user.press(...keys);
    stops.push(await user.focused());
  }
  expect(stops).toEqual(['In stock', 'What counts?', 'Close', 'What counts?']);
});

test("Enter on Close takes the sidebar's popover with it, and the filter is kept", async () => {
  await paste('Sidebar');
  await openSidebar();
  for (const name of ['In stock', 'What counts?']) await user.click(name);
  await user.run(() => window.shown('Close').focus());
  await user.press('Enter');
  expect([await user.sees(':popover-open'), await user.focused()]).toEqual([false, 'Show filters']);
  await user.press('Enter');
  expect(await user.sees(':checked')).toBe(true);
});

testWith(
  'touch',
  "a tap on the sidebar's backdrop closes it, and does not reach what lies beneath",
  async () => {
    await paste('Sidebar');
    await styleApp('margin-left: 400px');
    const beneath = await user.pointOf('Show filters');
    await openSidebar();
    await user.tap(beneath);
    await user.outwaitTap();
    expect(await user.shows('Close')).toEqual([]);
  },
);

test('the fields take only prices, and are checked on leaving for an element with the ignore class', async () => {
  await paste('FieldGroup');
  const results = [];
  for (const from of ['5abc', '-1', '10', '7,5']) {
    await enterRange(from, '9');
    await user.click('Next');
    results.push(
      await user.run(() => [...document.querySelectorAll('[aria-invalid=true]')].map(({ name }) => name)),
    );
  }
  expect(results).toEqual([['from'], ['from'], ['from', 'to'], []]);
});
