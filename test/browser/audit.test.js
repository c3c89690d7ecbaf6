import path from 'node:path';
import { format } from 'node:util';
import { CAUSES } from '../../src/audit/causes';
import { bundle, pageFor } from '../support/pages';
import { ROOT } from '../support/versions';
import { engine, testWith, useBrowser } from './session';

/** WebKitGTK's own scrollbars are overlays, which take no room. */
const CSS = 'html { height: 100% } ::-webkit-scrollbar { width: 15px }';

const DATEPICKERS = ['react-datepicker-4', 'react-datepicker-6'];
const ENTRY = { 'react-onoutside/audit': path.join(ROOT, 'dist/esm/audit.mjs') };

const browser = useBrowser(async () => {
  const files = {
    '/': pageFor('/audit.js', CSS),
    '/realConsole': '<!doctype html><div id="app"></div><script src="/audit.js"></script>',
    '/audit.js': await bundle(require.resolve('./pages/audit.jsx'), 'react-18', { alias: ENTRY }),
  };
  for (const picker of DATEPICKERS) {
    // The libraries get another build than the entry's, as with two copies on a page.
    const alias = {
      ...ENTRY,
      'react-datepicker': picker,
      'react-onclickoutside': path.join(ROOT, 'dist/cjs/index.js'),
    };
    files[`/${picker}`] = pageFor(`/${picker}.js`, '#app { width: 400px }');
    files[`/${picker}.js`] = await bundle(require.resolve('./pages/auditPickers.jsx'), 'react-19', { alias });
  }
  return files;
});

const report = () => browser.user.run(() => window.auditReport());

const click = (place) => (user) => user.click(place);
const tap = (place) => (user) => user.tap(place);
const onClick = { props: { eventTypes: 'click' } };

async function pressScrollbar(user) {
  const { x, y } = await user.pointOf('#scroller');
  await user.click({ x: x + 96, y });
}

async function enterInField(user) {
  await user.click('#field');
  await user.press('Enter');
}

/** The input that it needs, what a person does, the scene, and the cause of the line if the packages differ. */
const CASES = {
  'a press outside': ['mouse', click('#outside'), {}],
  'a press that closes it': ['mouse', click('#outside'), { closes: true, props: { preventDefault: true } }],
  'a tap that closes it': ['touch', tap('#outside'), { closes: true }],
  'a tap that it cancels': ['touch', tap('#outside'), { props: { preventDefault: true } }],
  'a tap that leaves it open': ['touch', tap('#outside'), {}, 'oneCall'],
  'a press in its portal': ['mouse', click('#far'), {}, 'portal'],
  'a tap in its portal': ['touch', tap('#far'), {}, 'portal'],
  "a press in its portal, with boundary: 'node'": ['mouse', click('#far'), { config: { boundary: 'node' } }],
  'the press that opens it': [
    'mouse',
    click('#toggle'),
    { ...onClick, startsClosed: true },
    'openingGesture',
  ],
  'a drag from inside': ['mouse', (user) => user.drag('#menu', '#outside'), onClick, 'pressInside'],
  'a click on a label': ['mouse', click('#label'), onClick, 'oneCall'],
  'Enter in its field': ['keys', enterInField, onClick, 'passedOnClick'],
  "a press on a list's scrollbar": [
    'mouse',
    pressScrollbar,
    { props: { excludeScrollbar: true } },
    'scrollbar',
  ],
  'a press in its box on a locked page': ['mouse', click('#menu'), { isLocked: true }, 'lockedPage'],
  'a press, with touchend in the config': [
    'mouse',
    click('#outside'),
    { config: { eventTypes: ['touchend'] } },
    'eventTypes',
  ],
  'a tap inside that the original cancels': [
    'touch',
    tap('#menu'),
    { props: { preventDefault: true } },
    'untouchedEvent',
  ],
  'a press inside that the original cancels, and the page stops at once': [
    'mouse',
    click('#menu'),
    { props: { preventDefault: true }, stopsAtOnce: true },
    'untouchedEvent',
  ],
};

async function play(isOriginal, act, scene, show = 'show') {
  const { user } = browser;
  await browser.open('/');
  await user.run((name, ...args) => window[name](...args), show, isOriginal, scene);
  await user.settle();
  await act(user);
  await user.settle();
  return user.run(() => window.outcome);
}

for (const [name, [input, act, scene, cause]] of Object.entries(CASES)) {
  testWith(
    input,
    `${name}: ${cause ? 'differs from the original, with one line' : 'as before, with no line'}`,
    async () => {
      const before = await play(true, act, scene);
      const now = await play(false, act, scene);
      expect([...before, ...now]).not.toEqual([]);
      expect(now.join() !== before.join()).toBe(!!cause);
      expect(await browser.problems()).toEqual(cause ? [expect.stringContaining(CAUSES[cause].because)] : []);
    },
  );
}

describe('a panel with a backdrop and a self-removing option in portals', () => {
  const LEGACY = { boundary: 'legacy' };
  const playOriginal = (act) => play(true, act, {}, 'showPanel');
  const playOurs = (act, scene) => play(false, act, scene, 'showPanel');
  const lineFor = (cause) => expect.stringContaining(CAUSES[cause].because);

  test.each([
    ['the original', true, {}],
    ["'legacy' in the config", false, { config: LEGACY }],
    ["'legacy' as the default", false, { defaults: LEGACY }],
  ])(
    'with %s, the option does not fire, the backdrop does, and no line prints',
    async (_, isOriginal, scene) => {
      const { user } = browser;
      expect(await play(isOriginal, click('#option'), scene, 'showPanel')).toEqual([]);
      expect(await user.sees('#option')).toBe(false);
      await user.click('#backdrop');
      expect(await user.run(() => window.outcome)).toEqual(['mousedown calls']);
      const originalsWarning = expect.stringContaining('findDOMNode is deprecated');
      expect(await browser.problems()).toEqual(isOriginal ? [originalsWarning] : []);
    },
  );

  test.each([
    ['tree', '#backdrop', [], 'portal'],
    ['node', '#option', ['mousedown calls'], 'removedTarget'],
  ])("with '%s', %s differs, and the remedy is 'legacy'", async (boundary, place, calls, cause) => {
    expect(await playOurs(click(place), { config: { boundary } })).toEqual(calls);
    const lines = await browser.problems();
    expect(lines).toEqual([lineFor(cause)]);
    expect(lines[0]).toContain("setOnClickOutsideDefaults({ boundary: 'legacy' })");
  });

  testWith('touch', "with 'legacy', a tap on the backdrop still gives one call", async () => {
    expect(await playOriginal(tap('#backdrop'))).toEqual(['touchstart calls', 'mousedown calls']);
    expect(await playOurs(tap('#backdrop'), { config: LEGACY })).toEqual(['touchstart calls']);
  });

  describe.each([
    ['stays open', false],
    ['closes', true],
  ])("with 'legacy' and capture, if it %s", (_, closes) => {
    const scene = { defaults: { ...LEGACY, capture: true }, closes };

    test('the option fires, and the line names capture', async () => {
      expect(await playOurs(click('#option'), scene)).toEqual(['mousedown calls']);
      const lines = await browser.problems();
      expect(lines).toEqual([lineFor('capture')]);
      expect(lines[0]).toContain('your call of setOnClickOutsideDefaults');
    });

    test('capture: false in the config restores the old rule', async () => {
      expect(await playOurs(click('#option'), { ...scene, config: { capture: false } })).toEqual([]);
      expect([await browser.user.sees('#option'), await browser.problems()]).toEqual([false, []]);
    });

    test('the backdrop fires, with no line', async () => {
      expect(await playOurs(click('#backdrop'), scene)).toEqual(['mousedown calls']);
      expect(await browser.problems()).toEqual([]);
    });
  });
});

// V8 applies `%d` before it reports a message, so an unescaped line would turn the event into NaN.
if (engine === 'chromium') {
  test('the console gets the event, though a class name looks like a format string', async () => {
    const { user, driver } = browser;
    const messages = [];
    const onMessage = (message) => message.type() === 'warn' && messages.push(message);
    await browser.open('/realConsole');
    driver.page.on('console', onMessage);
    await user.run(() => window.showPanel(false, { className: 'bg-[url(%d0%b0-caf%c3%a9.png)]' }));
    await user.click('#backdrop');
    driver.page.off('console', onMessage);
    expect(messages).toHaveLength(1);
    const [line, event] = messages[0].args().map((handle) => handle.remoteObject());
    expect(event.className).toBe('MouseEvent');
    expect(format(line.value, '')).toContain('class="bg-[url(%d0%b0-caf%c3%a9.png)]"');
  });
}

testWith('gc', 'a component that has had a line, and was then closed, can be collected', async () => {
  const { user } = browser;
  await play(false, click('#far'), { closes: true, props: { preventDefault: true } });
  await user.run(() => void (window.menu = new WeakRef(document.getElementById('menu'))));
  await user.click('#menu');
  await user.click('#outside');
  await user.waitFor(() => (window.gc(), !window.menu.deref() && !window.instance.deref()));
  expect(await report()).toMatchObject([{ mounts: 1, compared: 2 }]);
  expect(await browser.problems()).toHaveLength(2);
});

test('where gives the classes of a form whose fields are named like DOM properties', async () => {
  await browser.open('/');
  await browser.user.run(() => window.showForms());
  await browser.user.settle();
  expect((await report()).map(({ where }) => where)).toEqual([
    'Filters, at <form class="search">',
    'Filters, inside <form class="filters">',
  ]);
});

test.each(DATEPICKERS)('the report places the components of %s and react-datetime', async (picker) => {
  const { user } = browser;
  await browser.open(`/${picker}`);
  await user.click('#field');
  await user.click('.react-datepicker__year-read-view');
  await user.click('.react-datepicker__day-names');
  await user.click({ x: 700, y: 20 });
  const used = (where) => ({ where: expect.stringMatching(where), mounts: 1, differences: [] });
  const unused = { where: '', mounts: 0, compared: 0 };
  const rows = await report();
  expect(rows).toMatchObject([
    used(/^Booking.* <div class="react-datepicker__year-dropdown">$/),
    unused,
    unused,
    used(/^Booking.* <div class="react-datepicker">$/),
    used(/^Reminder > DateTime, at <div class="rdt">$/),
  ]);
  expect(rows.filter(({ mounts, compared }) => mounts && !compared)).toEqual([]);
});
