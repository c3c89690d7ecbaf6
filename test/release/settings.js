const { ROOT } = require('../support/versions');
const { openChromium } = require('./players/chromium');
const { openJsdom } = require('./players/jsdom');

const LAST_RELEASE = 'dc82fb7';

/** Programs need hooks and fragments, so React 15 is left out. */
const REACTS = ['react-19', 'react-18', 'react-17', 'react-16', 'react-19.0'];

const HALVES = [
  { name: 'jsdom', open: openJsdom, runs: 800, reacts: REACTS.slice(0, 4), hasRealInput: false },
  { name: 'chromium', open: openChromium, runs: 160, reacts: REACTS.slice(0, 4), hasRealInput: true },
];

function wholeNumber(variable, least) {
  const text = process.env[variable];
  if (!text) return;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`${variable} must be a whole number from ${least} up, but is "${text}".`);
}

function namesIn(variable, known) {
  const names = process.env[variable] ? process.env[variable].split(',') : undefined;
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new Error(`${variable} takes ${known.join(', ')}, but has "${unknown}".`);
}

/** What the environment's variables ask for. run.js lists them. */
function readSettings() {
  const { RELEASE, CANDIDATE, PROGRAM, KEEP_GOING } = process.env;
  const names = namesIn(
    'HALF',
    HALVES.map(({ name }) => name),
  );
  return {
    release: RELEASE || LAST_RELEASE,
    candidate: CANDIDATE || ROOT,
    halves: HALVES.filter(({ name }) => names?.includes(name) ?? true).map((half) => ({
      ...half,
      seed: wholeNumber('SEED', 0) ?? 1,
      from: wholeNumber('FROM', 0) ?? 0,
      runs: PROGRAM ? 1 : (wholeNumber('RUNS', 1) ?? half.runs),
      reacts: namesIn('REACT', REACTS) ?? half.reacts,
      file: PROGRAM,
      keepsGoing: !!KEEP_GOING,
    })),
  };
}

module.exports = { readSettings };
