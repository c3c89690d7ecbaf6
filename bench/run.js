// npm run bench -- [pattern]   runs only the measures whose title matches
// RELEASE=<git revision, tarball or built folder>   adds the measures of ours beside that release
// ROUNDS=<number>   how often each entrant is measured
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { launchChromium } = require('../test/browser/drivers/puppeteer');
const { bundle, pageFor, serve } = require('../test/support/pages');
const { BESIDE_OTHERS, BESIDE_RELEASE, GROWTH } = require('./measures');
const { entryOf } = require('./release');

const { RELEASE } = process.env;
const ROUNDS = Number(process.env.ROUNDS ?? 31);
/** For the measures that are there to find a change, and so are run often. */
const FEWER_ROUNDS = Number(process.env.ROUNDS ?? 9);
const REAL_PRESSES = 10;
const REACT_FOR_PAGE = { page: 'react-18', growth: 'react-19' };

/** Cross-origin isolation gives `performance.now()` its finest steps. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const isChosen = ({ title }) => new RegExp(process.argv[2] ?? '', 'i').test(title);
const median = (values) => [...values].sort((one, other) => one - other)[values.length >> 1];
const figure = (values) => Number(median(values).toPrecision(3));
/** A ratio is the median of each round's, as this cancels out the machine's changes of pace. */
const ratio = (these, those) => figure(these.map((value, round) => value / those[round]));
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** Each copy of the package has a browser to itself, so two share no listeners, heap or compiled code. */
async function startCopy(alias) {
  const files = {};
  for (const [page, react] of Object.entries(REACT_FOR_PAGE)) {
    files[`/${page}`] = pageFor(`/${page}.js`, '.level-1 { height: 40px; user-select: none }');
    files[`/${page}.js`] = await bundle(require.resolve(`./${page}.jsx`), react, {
      mode: 'production',
      alias,
    });
  }
  const driver = await launchChromium();
  const server = await serve(files, ISOLATED);
  return {
    driver,
    open: (page) => driver.goto(`${server.url}/${page}`),
    call: (method, ...args) => driver.evaluate((what, rest) => window.bench[what](...rest), method, args),
    close: () => (server.close(), driver.close()),
  };
}

async function sample({ driver, call }, key, name, count) {
  if (key !== 'realPress') return call(key, name, count);
  await call('beginRealPresses', name, count);
  await driver.mouseMove({ x: 20, y: 10 });
  for (let press = 0; press < REAL_PRESSES; press++) {
    await driver.mouseDown('left');
    await driver.mouseUp('left');
  }
  return call('endRealPresses', name, count, REAL_PRESSES);
}

async function sampleSize({ driver, call }, key, size, args) {
  if (key !== 'realKeys') return call(key, size, ...args);
  await call('beginRealKeys', size);
  for (let press = 0; press < REAL_PRESSES; press++) {
    await driver.keyDown('a');
    await driver.keyUp('a');
  }
  return call('endRealKeys', REAL_PRESSES);
}

/** The samplers take turns, each round starting with the next; the first round only warms up. */
async function takeTurns(samplers, rounds) {
  const names = Object.keys(samplers);
  const samples = mapValues(samplers, () => []);
  for (let round = 0; round <= rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      const value = await samplers[name]();
      if (round) samples[name].push(value);
    }
  }
  return samples;
}

function print(title, rounds, rows) {
  console.log(`${title}, median of ${rounds}`);
  console.table(rows);
}

/** Prints a row for each count: the entrants' figures, and the ratios of the first to the others. */
async function compare({ key, title, counts }, entrants, rounds) {
  for (const copy of new Set(Object.values(entrants).map(({ copy }) => copy))) await copy.open('page');
  const rows = {};
  for (const count of counts) {
    const samplers = mapValues(
      entrants,
      ({ copy, name }) =>
        () =>
          sample(copy, key, name, count),
    );
    const samples = await takeTurns(samplers, rounds);
    const [[, ours], ...others] = Object.entries(samples);
    rows[count] = mapValues(samples, figure);
    for (const [name, theirs] of others) rows[count][`÷ ${name}`] = ratio(ours, theirs);
  }
  print(title, rounds, rows);
}

/** Prints a row for each copy: its figures at both sizes, and how many times the larger takes. */
async function compareSizes({ key, args = [], title, sizes: [small, large] }, copies) {
  const rows = {};
  for (const [name, copy] of Object.entries(copies)) {
    await copy.open('growth');
    const samplerFor = (size) => () => sampleSize(copy, key, size, args);
    const samplers = { [small]: samplerFor(small), [large]: samplerFor(large) };
    const samples = await takeTurns(samplers, FEWER_ROUNDS);
    rows[name] = { ...mapValues(samples, figure), growth: ratio(samples[large], samples[small]) };
  }
  print(title, FEWER_ROUNDS, rows);
}

async function measureAll(copies) {
  const { ours, release } = copies;
  console.log(`${await ours.driver.version()}, ${os.cpus().length} × ${os.cpus()[0].model}`);
  console.log(release ? `The release is ${RELEASE}\n` : '');

  for (const measure of BESIDE_OTHERS.filter(isChosen)) {
    const entrants = measure.entrants.map((name) => [name, { copy: ours, name }]);
    await compare(measure, Object.fromEntries(entrants), ROUNDS);
  }
  for (const measure of release ? BESIDE_RELEASE.filter(isChosen) : []) {
    const [name] = measure.entrants;
    await compare(
      measure,
      mapValues(copies, (copy) => ({ copy, name })),
      FEWER_ROUNDS,
    );
  }
  for (const measure of GROWTH.filter(isChosen)) await compareSizes(measure, copies);
}

async function main() {
  if (![...BESIDE_OTHERS, ...(RELEASE ? BESIDE_RELEASE : []), ...GROWTH].some(isChosen))
    throw new Error(
      `No measure's title matches "${process.argv[2]}". Those of a release need RELEASE to be set.`,
    );

  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'react-onoutside-'));
  const copies = {};
  try {
    copies.ours = await startCopy();
    if (RELEASE) copies.release = await startCopy({ 'react-onoutside': entryOf(RELEASE, scratch) });
    await measureAll(copies);
  } finally {
    for (const copy of Object.values(copies)) await copy.close();
    fs.rmSync(scratch, { recursive: true });
  }
}

main();
