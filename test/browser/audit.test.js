import path from 'node:path';
import { CAUSES } from '../../src/audit/causes';
import { bundle, pageFor } from '../support/pages';
import { ROOT } from '../support/versions';
import { testWith, useBrowser } from './session';

/** WebKitGTK's own scrollbars are overlays, which take no room. */
const CSS = 'html { height: 100% } ::-webkit-scrollbar { width: 15px }';

const DATEPICKERS = ['react-datepicker-4', 'react-datepicker-6'];
const ENTRY = { 'react-onoutside/audit': path.join(ROOT, 'dist/esm/audit.mjs') };

const browser = useBrowser(async () => {
  const files = {
    '/': pageFor('/audit.js', CSS),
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

async function play(isOriginal, act, scene) {
  const { user } = browser;
  await browser.open('/');
  await user.run((...args) => window.show(...args), isOriginal, scene);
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
