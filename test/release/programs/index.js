const { createHash } = require('node:crypto');
const fc = require('fast-check');
const { seldom } = require('./choose');
const { stepFor } = require('./steps');
const { themeAt } = require('./themes');
const { choicesAmong, nodesFor } = require('./trees');

/** So many in a row share a React and a build, and so a page. */
const IN_A_ROW = 20;

const isEmptyList = (value) => Array.isArray(value) && !value.length;

/** A run's program of that number, as plain JSON. It doesn't depend on those before it. */
function programAt(number, { seed, reacts, hasRealInput }) {
  const theme = themeAt(number, hasRealInput);
  const programs = theme.ids.chain((all) => {
    const choices = choicesAmong(all);
    const steps = theme.stepsFor(stepFor(choices, hasRealInput), choices);
    return fc.record({ strict: seldom(6), nodes: nodesFor(all, theme), steps });
  });
  const ownSeed = createHash('sha1').update(`${seed} ${number}`).digest().readInt32LE();
  const [program] = fc.sample(programs, { seed: ownSeed, numRuns: 1, unbiased: true });
  const setups = reacts.flatMap((react) => ['development', 'production'].map((build) => ({ react, build })));
  const setup = setups[Math.floor(number / IN_A_ROW) % setups.length];
  return JSON.parse(
    JSON.stringify({ ...setup, ...program }, (_, value) => (isEmptyList(value) ? undefined : value)),
  );
}

module.exports = { programAt };
