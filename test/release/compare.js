const { isDeepStrictEqual } = require('node:util');
const { INTENDED } = require('./intended');

/** Plays a program on both sides, and gives their first difference, if any. intended.js describes its fields. */
async function differenceIn(program, player) {
  const all = {
    release: await player.play(program, 'release'),
    candidate: await player.play(program, 'candidate'),
  };
  const longer = all.release.length > all.candidate.length ? all.release : all.candidate;
  const at = longer.findIndex((_, index) => !isDeepStrictEqual(all.release[index], all.candidate[index]));
  if (at < 0) return;

  const number = Math.min(...[all.release[at], all.candidate[at]].map((record) => record?.step ?? Infinity));
  const ofStep = (records) => records.filter(({ step }) => step === number);
  const [release, candidate] = [all.release, all.candidate].map((records) => ofStep(records.slice(at)));
  // Where one side has a record more, the other's next record is no part of the difference.
  const onlyIn = ([first], others) =>
    others.some((other) => isDeepStrictEqual(first, other)) ? undefined : first;
  const [gone, come] = [onlyIn(release, candidate), onlyIn(candidate, release)];
  const record = gone ?? come ?? release[0];
  return {
    program,
    number,
    step: program.steps[number] ?? {},
    gone,
    come,
    record,
    node: program.nodes.find(({ id }) => id === record.id),
    before: all.release.slice(0, at),
    release,
    candidate,
  };
}

/** A browser that is starved of time may take a tap for a long press, which a replay doesn't repeat. */
async function isRepeatable(difference, player, replays = 3) {
  for (let replay = 0; replay < replays; replay++)
    if (!isDeepStrictEqual(await differenceIn(difference.program, player), difference)) return false;
  return true;
}

/** What shrinking must keep, or it would drift to another fault. A lost second call is not a lost only call. */
function symptomOf({ gone, come, record, before }) {
  const isRepeat = before.some(
    ({ kind, id, step }) => kind === 'call' && id === record.id && step === record.step,
  );
  return JSON.stringify([gone?.kind, gone?.type, come?.kind, come?.type, isRepeat]);
}

/** Shrunken programs with the same symptom, gestures and actions count as one. */
function signatureOf(difference) {
  const { nodes, steps } = difference.program;
  const verbs = ({ does = [] }) => does.map((action) => action.replace(/ \w+\d+\b/g, ''));
  const outlineOf = (step) => [step.gesture, step.type, verbs(step), step.handlers?.map(outlineOf)];
  return JSON.stringify([symptomOf(difference), steps.map(outlineOf), nodes.flatMap(verbs)]);
}

const intentionOf = (difference) => INTENDED.find(({ explains }) => explains(difference));

module.exports = { differenceIn, intentionOf, isRepeatable, signatureOf, symptomOf };
