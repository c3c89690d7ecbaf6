const os = require('node:os');
const { launchChromium } = require('../test/browser/drivers/puppeteer');
const { bundle, pageFor, serve } = require('../test/support/pages');

const ROUNDS = Number(process.env.ROUNDS ?? 31);
const REAL_PRESSES = 10;
const COUNTS = [1, 100, 1000];
/** Ours comes first in each list, and the ratios are of it to the others. */
const HOCS = ['onClickOutside', 'original', 'floor'];
const HOOKS = ['useOutsideClick', 'reactAria', 'radix', 'floatingUi'];

/** Cross-origin isolation gives `performance.now()` its finest steps. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const ALL_MEASURES = [
  { key: 'mousedown', title: 'Scripted mousedown (µs)', entrants: HOCS, counts: COUNTS },
  { key: 'press', title: 'Scripted press, five events (µs)', entrants: HOCS, counts: COUNTS },
  { key: 'realPress', title: 'Real press (µs)', entrants: HOCS, counts: COUNTS },
  { key: 'render', title: 'Rendering again (µs)', entrants: HOCS, counts: [1000] },
  { key: 'mount', title: 'Mount plus unmount (µs)', entrants: HOCS, counts: COUNTS },
  { key: 'heap', title: 'JS heap for each instance (bytes)', entrants: HOCS, counts: [1000] },
  { key: 'press', title: 'Hooks: scripted press, five events (µs)', entrants: HOOKS, counts: [1, 100] },
  { key: 'render', title: 'Hooks: rendering again (µs)', entrants: HOOKS, counts: [100] },
  { key: 'mount', title: 'Hooks: mount plus unmount (µs)', entrants: HOOKS, counts: [100] },
  {
    key: 'keystroke',
    title: 'Hooks: keystroke (µs)',
    entrants: ['useOnBlur', 'radix', 'floatingUi'],
    counts: [100],
  },
];

/** `npm run bench -- mount` runs only the measures whose title matches. */
const MEASURES = ALL_MEASURES.filter(({ title }) => new RegExp(process.argv[2] ?? '', 'i').test(title));

const median = (values) => [...values].sort((one, other) => one - other)[values.length >> 1];

async function sample(driver, key, name, count) {
  const call = (method, ...args) =>
    driver.evaluate((what, rest) => window.bench[what](...rest), method, args);
  if (key !== 'realPress') return call(key, name, count);
  await call('beginRealPresses', name, count);
  await driver.mouseMove({ x: 20, y: 10 });
  for (let press = 0; press < REAL_PRESSES; press++) {
    await driver.mouseDown('left');
    await driver.mouseUp('left');
  }
  return call('endRealPresses', name, count, REAL_PRESSES);
}

/** The entrants take turns, each round starting with the next; the first round only warms up. */
async function measure(driver, key, entrants, count) {
  const samples = Object.fromEntries(entrants.map((name) => [name, []]));
  for (let round = 0; round <= ROUNDS; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const name = entrants[(round + turn) % entrants.length];
      const value = await sample(driver, key, name, count);
      if (round) samples[name].push(value);
    }
  }
  return samples;
}

/** A ratio is the median of each round's, as this cancels out the machine's changes of pace. */
function print(title, byCount) {
  const rounded = ([name, values]) => [name, Number(median(values).toPrecision(3))];
  const rows = Object.entries(byCount).map(([count, samples]) => {
    const [[, ours], ...others] = Object.entries(samples);
    const ratios = others.map(([name, values]) => [
      `÷ ${name}`,
      values.map((value, round) => ours[round] / value),
    ]);
    return [count, Object.fromEntries([...Object.entries(samples), ...ratios].map(rounded))];
  });
  console.log(title);
  console.table(Object.fromEntries(rows));
}

async function main() {
  const script = await bundle(require.resolve('./page.jsx'), 'react-18', { mode: 'production' });
  const page = pageFor('/page.js', '.level-1 { height: 40px; user-select: none }');
  const driver = await launchChromium();
  const server = await serve({ '/': page, '/page.js': script }, ISOLATED);
  try {
    console.log(
      `${await driver.version()}, ${os.cpus().length} × ${os.cpus()[0].model}, median of ${ROUNDS}\n`,
    );
    for (const { key, title, entrants, counts } of MEASURES) {
      await driver.goto(server.url);
      const byCount = {};
      for (const count of counts) byCount[count] = await measure(driver, key, entrants, count);
      print(title, byCount);
    }
  } finally {
    server.close();
    await driver.close();
  }
}

main();
