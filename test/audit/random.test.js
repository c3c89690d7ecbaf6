import fc from 'fast-check';
import { setOnClickOutsideDefaults } from 'react-onoutside';
import { CAUSES } from '../../src/audit/causes';
import { seeded } from '../support/seeds';
import { withOriginal } from './original';
import { freshOnClickOutside } from './packages';
import { programs, programsForDefaults } from './programs';
import { runProgram } from './runProgram';

/** A program is played again without the step that differed, so that rarer differences come first too. */
const ROUNDS = 4;

let seen;
beforeEach(() => {
  seen = { programs: 0, stepsAlike: 0, callsAlike: 0, differences: 0, causes: new Set() };
});
afterEach(() => setOnClickOutsideDefaults());

function runOurs(program, isAudited) {
  globalThis.REACT_ONOUTSIDE_AUDIT = isAudited;
  return runProgram(freshOnClickOutside(), program);
}

const outcomesOf = (log) => log.map(({ outcome }) => outcome.join());

/** Checks the lines up to the first step that differs from the original, and gives that step's index. */
function checkLines(program, original, audited) {
  const mayBeLate = /stopImmediatePropagation|stopsAtOnce/.test(JSON.stringify(program));
  for (const [index, { outcome, lines, lateLines }] of audited.slice(0, original.length).entries()) {
    const step = { index, original: original[index], ours: outcome.join(), lines, lateLines };
    if (step.ours !== step.original) {
      const printed = (mayBeLate ? [...lines, ...lateLines] : lines).join();
      expect({ ...step, isReported: !!printed }).toEqual({ ...step, isReported: true });
      for (const cause in CAUSES) if (printed.includes(CAUSES[cause].because)) seen.causes.add(cause);
      seen.differences++;
      return index;
    }
    expect(step).toEqual({ ...step, lines: [], lateLines: [] });
    seen.stepsAlike++;
    seen.callsAlike += outcome.filter((text) => text.includes('calls')).length;
  }
}

/** No step may print a line for one of `absentCauses`, even after the first difference. */
async function check(program, absentCauses = [], round = 1) {
  seen.programs++;
  const original = await withOriginal((wrap) => runProgram(wrap, program));
  const audited = await runOurs(program, true);
  if (round === 1) expect(outcomesOf(audited)).toEqual(outcomesOf(await runOurs(program, false)));
  const printed = audited.flatMap(({ lines, lateLines }) => [...lines, ...lateLines]).join('\n');
  for (const cause of absentCauses) expect(printed).not.toContain(CAUSES[cause].because);

  const differing = checkLines(program, outcomesOf(original), audited);
  if (differing === undefined || round === ROUNDS) return;
  const steps = program.steps.filter((_, index) => index !== differing);
  await check({ ...program, steps }, absentCauses, round + 1);
}

test('a line prints exactly at the first difference from react-onclickoutside, and the audit changes nothing', async () => {
  await fc.assert(
    fc.asyncProperty(programs, (program) => check(program)),
    seeded(25),
  );
  if (process.env.RUNS) console.info(seen);
  // Programs in which nothing happens would pass too.
  expect(seen.callsAlike).toBeGreaterThan(0);
  expect(seen.causes.size).toBeGreaterThan(0);
}, 3_600_000);

test("with 'legacy' and no capture that holds too, and no line names a portal, a fragment or a removed target", async () => {
  setOnClickOutsideDefaults({ boundary: 'legacy' });
  await fc.assert(
    fc.asyncProperty(programsForDefaults, (program) =>
      check(program, ['portal', 'fragment', 'removedTarget']),
    ),
    seeded(25),
  );
  if (process.env.RUNS) console.info(seen);
  expect(seen.callsAlike).toBeGreaterThan(0);
}, 3_600_000);
