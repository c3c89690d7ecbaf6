// Plays the same random programs on the last release and on the working tree, and fails at a difference that
// intended.js doesn't list. A long run: SEED=2 RUNS=5000 npm run test:release
//
//   RELEASE, CANDIDATE   A commit, or a folder with a `src`, in place of the last release or of the working tree
//   HALF                 `jsdom` (scripted events) or `chromium` (real input)
//   SEED, FROM, RUNS     The seed, the number of the first program, and how many to play in each half
//   REACT                Versions, such as `react-16,react-19`. Each is played in development and in production
//   KEEP_GOING=1         Go on after a difference, and print each distinct one
//   PROGRAM              A file with one program to play, as a difference saves it

const fs = require('node:fs');
const { buildEngine } = require('./builds');
const { differenceIn, intentionOf, isRepeatable, signatureOf, symptomOf } = require('./compare');
const { INTENDED } = require('./intended');
const { programAt } = require('./programs');
const { printDifference } = require('./report');
const { readSettings } = require('./settings');
const { shrink } = require('./shrink');

function smallestFrom(difference, player) {
  return shrink(difference, async (program) => {
    const found = await differenceIn(program, player);
    const isAlike = found && symptomOf(found) === symptomOf(difference) && !intentionOf(found);
    return isAlike && (await isRepeatable(found, player, 1)) ? found : undefined;
  });
}

/** Two sides that hear nothing would agree, so a page that takes no input must not pass. */
async function checkInput({ reacts: [react], hasRealInput }, player) {
  const nodes = [{ id: 'ClickOutside0' }];
  const steps = [{ gesture: 'click' }, { gesture: 'tap' }];
  const records = await player.play({ react, build: 'development', nodes, steps }, 'release');
  const calls = records.filter(({ kind, isTrusted }) => kind === 'call' && isTrusted === hasRealInput);
  if (calls.length !== steps.length)
    throw new Error(`A click and a tap should each call the release, but gave ${JSON.stringify(records)}.`);
}

/** Gives the number of programs that differ. */
async function playHalf(half, player) {
  const { name, seed, from, runs, file, keepsGoing } = half;
  const { RELEASE, CANDIDATE, REACT } = process.env;
  const startedAt = Date.now();
  const excused = [];
  const signatures = [];
  const unrepeated = [];
  let played = 0;

  while (played < runs && (keepsGoing || !signatures.length)) {
    const number = from + played++;
    const program = file ? JSON.parse(fs.readFileSync(file, 'utf8')) : programAt(number, half);
    const difference = await differenceIn(program, player);
    if (!difference) continue;
    if (intentionOf(difference)) excused.push(intentionOf(difference));
    else if (!(await isRepeatable(difference, player))) unrepeated.push(number);
    else {
      const smallest = await smallestFrom(difference, player);
      if (!signatures.includes(signatureOf(smallest)))
        printDifference(smallest, { RELEASE, CANDIDATE, REACT, HALF: name, SEED: seed, FROM: number });
      signatures.push(signatureOf(smallest));
    }
  }

  const seconds = Math.round((Date.now() - startedAt) / 1000);
  console.log(`\n${name}, seed ${seed}: ${played} programs in ${seconds} s`);
  console.log(`  ${signatures.length} differ, in ${new Set(signatures).size} distinct ways`);
  if (unrepeated.length) console.log(`  differed, but not when replayed: programs ${unrepeated.join(', ')}`);
  for (const entry of INTENDED)
    console.log(`  ${excused.filter((one) => one === entry).length} intended: ${entry.description}`);
  return signatures.length;
}

async function main() {
  const { release, candidate, halves } = readSettings();
  const engines = { release: await buildEngine(release), candidate: await buildEngine(candidate) };
  console.log(`Comparing ${candidate} with ${release}`);
  for (const half of halves) {
    const player = await half.open(engines);
    try {
      await checkInput(half, player);
      if (await playHalf(half, player)) process.exitCode = 1;
    } finally {
      await player.close();
    }
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
