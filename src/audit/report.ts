import { CAUSES, type Cause, type Wording } from './causes';
import type { Subject } from './subject';

/** What the original would have done, what happens now, and why. */
export interface Difference {
  before: string;
  now: string;
  cause: Cause;
}

const printedForPage = new Set<Cause>();
const printedByWrapperClass = new WeakMap<object, Set<Cause>>();
let hasReportedMock = false;

function printedFor({ wrapper }: Subject): Set<Cause> {
  const printed = printedByWrapperClass.get(wrapper.constructor) ?? new Set();
  printedByWrapperClass.set(wrapper.constructor, printed);
  return printed;
}

/** Prints a line, unless this component has had one for the same cause. */
export function report(subject: Subject, event: Event, { before, now, cause }: Difference): void {
  const { because, remedy, isShared }: Wording = CAUSES[cause];
  const printed = isShared ? printedForPage : printedFor(subject);
  if (printed.has(cause)) return;
  printed.add(cause);

  const advice = remedy ? `To keep the old rule: ${remedy}` : 'There is no remedy that keeps the old rule';
  const scope = isShared ? '. This holds for every component' : '';
  console.warn(
    `react-onoutside audit: ${subject.name}, ${event.type}: react-onclickoutside ${before}; ` +
      `now it ${now}, as ${because}${scope}. ${advice}`,
    event,
  );
}

export function reportMock({ name }: Subject): void {
  if (hasReportedMock) return;
  hasReportedMock = true;
  console.warn(
    `react-onoutside audit: ${name}: can't observe while addEventListener is mocked, or its listeners are ` +
      'called by hand. To audit such a test, remove the mock and dispatch real events',
  );
}
