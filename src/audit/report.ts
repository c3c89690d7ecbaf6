import { escapeFormat } from '../options/warnings';
import { CAUSES, DELETE_DEFAULT, type Cause, type Wording } from './causes';
import type { Subject } from './subject';

/** What the original would have done, what happens now, and why. */
export interface Difference {
  before: string;
  now: string;
  cause: Cause;
  /** What else to do, if the cause's remedy is not enough. */
  secondStep?: string;
}

/** A line, short of the words that all lines have. */
interface Finding extends Pick<Wording, 'kind' | 'isShared'> {
  cause: Cause | 'mock';
  text: string;
}

const KINDS = {
  fix: 'fix (the old behaviour was a fault)',
  check: 'check (your app may rely on the old behaviour)',
};

const printedForPage = new Set<Finding['cause']>();

/** Adds a line to the row, unless it has one for that cause. Gives the line if it is to be printed. */
function record({ tally, wrapper }: Subject, { cause, text, kind, isShared }: Finding): string | undefined {
  const { row, mounts, causes } = tally;
  if (causes.has(cause)) return;
  causes.add(cause);
  const line = `react-onoutside audit: ${row.name}${text}. Where: ${mounts.get(wrapper)?.where ?? row.where}`;
  row.differences.push({ kind, line });
  if (printedForPage.has(cause)) return;
  if (isShared) printedForPage.add(cause);
  return line;
}

function remedyFor({ config, settings }: Subject, cause: Cause): string | undefined {
  const { remedy }: Wording = CAUSES[cause];
  // The causes that a setting leads to are named after its key.
  const comesFromDefaults = cause in settings && Reflect.get(config, cause) == null;
  return comesFromDefaults ? DELETE_DEFAULT : remedy;
}

function adviceFor(subject: Subject, { cause, secondStep }: Difference): string {
  const { kind, harmlessIf }: Wording = CAUSES[cause];
  if (kind === 'fix') return 'It needs no remedy';
  const remedy = [remedyFor(subject, cause), secondStep].filter(Boolean).join('. ');
  const advice = remedy ? `To keep the old rule: ${remedy}` : 'No option keeps the old rule';
  return harmlessIf ? `This is harmless if ${harmlessIf}. ${advice}` : advice;
}

export function report(subject: Subject, event: Event, difference: Difference): void {
  const { before, now, cause } = difference;
  const { because, kind, isShared }: Wording = CAUSES[cause];
  const advice = adviceFor(subject, difference);
  const scope = isShared ? '. This holds for every component' : '';
  const text =
    `, ${event.type}: react-onclickoutside ${before}; now it ${now}, as ${because}${scope}. ${advice}. ` +
    `Kind: ${KINDS[kind]}`;
  const line = record(subject, { cause, text, kind, isShared });
  if (line) console.warn(escapeFormat(line), event);
}

export function reportMock(subject: Subject): void {
  const text =
    ": can't observe while addEventListener is mocked, or its listeners are called by hand. " +
    'To audit such a test, remove the mock and dispatch real events. Kind: check (nothing was compared)';
  const line = record(subject, { cause: 'mock', text, kind: 'check', isShared: true });
  if (line) console.warn(line);
}
