const os = require('node:os');
const { launchChromium } = require('../test/browser/drivers/puppeteer');
const { bundle, pageFor, serve } = require('../test/support/pages');

const ROUNDS = Number(process.env.ROUNDS ?? 15);
const REAL_PRESSES = 10;
const COUNTS = [1, 100, 1000];
const HOCS = ['ours', 'original', 'floor'];
const ALL = [...HOCS, 'radix', 'floatingUi'];

/** Cross-origin isolation gives `performance.now()` its finest steps. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const MEASURES = [
  { key: 'press', title: 'Scripted press, five events (µs)', entrants: ALL, counts: COUNTS },
  { key: 'mousedown', title: 'Scripted mousedown alone (µs)', entrants: HOCS, counts: COUNTS },
  { key: 'realPress', title: 'Real press (µs)', entrants: HOCS, counts: COUNTS },
  { key: 'mount', title: 'Mount plus unmount (µs)', entrants: ALL, counts: COUNTS },
  { key: 'heap', title: 'JS heap for each instance (bytes)', entrants: HOCS, counts: [1000] },
];

const TARGETS = [
  ['press', 100, 'original', 0.25],
  ['press', 1000, 'floor', 1.5],
  ['press', 1, 'original', 2],
  ['mount', 100, 'original', 1.2],
];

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
  return Object.fromEntries(entrants.map((name) => [name, median(samples[name])]));
}

function print(title, byCount) {
  const rounded = ([name, value]) => [name, Number(value.toPrecision(3))];
  const rows = Object.entries(byCount).map(([count, row]) => {
    const ratios = [
      ['÷ original', row.ours / row.original],
      ['÷ floor', row.ours / row.floor],
    ];
    return [count, Object.fromEntries([...Object.entries(row), ...ratios].map(rounded))];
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
    const results = {};
    for (const { key, title, entrants, counts } of MEASURES) {
      await driver.goto(server.url);
      results[key] = {};
      for (const count of counts) results[key][count] = await measure(driver, key, entrants, count);
      print(title, results[key]);
    }
    for (const [key, count, rival, limit] of TARGETS) {
      const ratio = results[key][count].ours / results[key][count][rival];
      console.log(
        `${ratio <= limit ? 'met   ' : 'MISSED'} ${key} at ${count}: ${ratio.toFixed(2)} × ${rival} (at most ${limit})`,
      );
    }
  } finally {
    server.close();
    await driver.close();
  }
}

main();
