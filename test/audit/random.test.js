import fc from 'fast-check';
import { CAUSES } from '../../src/audit/causes';
import { seeded } from '../support/seeds';
import { withOriginal } from './original';
import { freshOnClickOutside } from './packages';
import { programs } from './programs';
import { runProgram } from './runProgram';

function runOurs(program, isAudited) {
  globalThis.REACT_ONOUTSIDE_AUDIT = isAudited;
  return runProgram(freshOnClickOutside(), program);
}

const outcomesOf = (log) => log.map(({ outcome }) => outcome.join());

test('up to the first difference from react-onclickoutside, a line prints exactly when something differs', async () => {
  const seen = { callsAlike: 0, differences: 0, causes: new Set() };

  async function check(program) {
    const original = outcomesOf(await withOriginal((wrap) => runProgram(wrap, program)));
    const audited = await runOurs(program, true);
    expect(outcomesOf(audited)).toEqual(outcomesOf(await runOurs(program, false)));

    const mayBeLate = JSON.stringify(program).match(/stopImmediatePropagation|stopsAtOnce/);
    for (const [index, { outcome, lines, lateLines }] of audited.slice(0, original.length).entries()) {
      const printed = mayBeLate ? [...lines, ...lateLines] : lines;
      const step = { index, original: original[index], ours: outcome.join(), lines, lateLines };
      if (step.ours === step.original) {
        expect(step).toEqual({ ...step, lines: [], lateLines: [] });
        seen.callsAlike += outcome.filter((text) => text.includes('calls')).length;
        continue;
      }
      expect({ ...step, isReported: printed.length > 0 }).toEqual({ ...step, isReported: true });
      seen.differences++;
      for (const cause in CAUSES) if (printed.join().includes(CAUSES[cause].because)) seen.causes.add(cause);
      return;
    }
  }

  await fc.assert(fc.asyncProperty(programs, check), seeded(300));
  if (process.env.RUNS) console.info(seen);
  expect(seen.callsAlike).toBeGreaterThan(300);
  expect(seen.differences).toBeGreaterThan(100);
  expect(seen.causes.size).toBeGreaterThan(15);
}, 3_600_000);
