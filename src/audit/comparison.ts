import {
  differenceInCalls,
  differencesInEffects,
  firesBeforeRemoval,
  onlyOursIsReached,
  onlyOriginalCalls,
  type Decision,
  type EffectDifference,
} from './differences';
import { finishPastEvents, whenOver, type Ending } from './eventEnd';
import type { Facts } from './explain';
import type { Answer } from './original/answer';
import { report, reportMock, type Difference } from './report';
import type { Subject } from './subject';
import { countEvent } from './tally';
import type { TargetRemoval } from './targetRemoval';

/** The two packages' answers to one event, for one instance. Either may come first, and either may never come. */
export interface Comparison {
  subject: Subject;
  event: Event;
  /** The same object for all instances that meet the event. */
  dispatch: object;
  original?: Answer;
  ours?: Decision;
  /** The event has come to where the original listened, or the original doesn't listen for it. */
  isOriginalFinal?: boolean;
  /** The engine's listener went through something that may be a mock. */
  mayBeMocked?: boolean;
  /** Set if the handler has fired in the capture phase. */
  targetRemoval?: TargetRemoval;
  /** Worked out as soon as both answers are in, as the handler may then change the page. */
  found?: { inCalls?: Difference; inEffects: EffectDifference[] };
}

/** For each event that is being dispatched, the comparisons of all instances. */
const comparisonsByEvent = new Map<Event, Map<Subject, Comparison>>();

/** Call it whenever an answer has come in. It prints a difference in calls as soon as that is certain. */
export function compare(comparison: Comparison, facts: Facts): void {
  const { subject, event, original, ours } = comparison;
  if (!original || !ours) return;
  if (original.calls || ours.isCalled) countEvent(subject.tally, subject.wrapper, comparison.dispatch);
  if (!comparison.found) {
    const inCalls = differenceInCalls(facts, original, ours);
    comparison.found = { inCalls, inEffects: inCalls ? [] : differencesInEffects(facts, original, ours) };
  }
  if (comparison.isOriginalFinal && comparison.found.inCalls)
    report(subject, event, comparison.found.inCalls);
}

/** Whether the page would notice, given all else that cancels or stops the event. */
function isNoticeable({ effect, isOurs }: EffectDifference, all: Comparison[], ending: Ending): boolean {
  const hasEffect = effect === 'preventDefault' ? all[0].event.defaultPrevented : !ending.hasPassedDocument;
  // The original would have had the effect. That is a difference unless something else has had it.
  if (!isOurs) return !hasEffect;
  // Ours has had it. That is a difference unless the page had it first, or the original would have for any instance.
  const isFromPage = all.every(
    ({ ours }) => !ours?.effects.includes(effect) || ours.earlierEffects?.includes(effect),
  );
  return hasEffect && !isFromPage && !all.some(({ original }) => original?.effects.includes(effect));
}

function differencesAtEnd(comparison: Comparison, all: Comparison[], ending: Ending): Difference[] {
  const { subject, original, found, isOriginalFinal } = comparison;
  // The engine was listening for this type, and yet only the original's listener was reached.
  if (!found) return original?.calls ? [onlyOriginalCalls('order')] : [];
  if (!isOriginalFinal && !ending.hasReachedDocument) return [onlyOursIsReached(subject)];
  // The handler has unmounted or disabled the component, and with it the listener that would have checked this.
  if (!isOriginalFinal && comparison.targetRemoval?.isByPage()) return [firesBeforeRemoval(subject)];
  return found.inCalls ? [found.inCalls] : found.inEffects.filter((one) => isNoticeable(one, all, ending));
}

function conclude(all: Comparison[], ending: Ending): void {
  for (const comparison of all) {
    const { subject, event, original, ours, mayBeMocked } = comparison;
    comparison.targetRemoval?.stop();
    if (original && !ours && mayBeMocked) {
      reportMock(subject);
    } else {
      if (original?.calls && !ours) countEvent(subject.tally, subject.wrapper, comparison.dispatch);
      for (const one of differencesAtEnd(comparison, all, ending)) report(subject, event, one);
    }
  }
}

/** The comparisons for an event that is being dispatched. The sooner this is called, the surer its end is to be seen. */
export function comparisonsFor(event: Event): Map<Subject, Comparison> {
  finishPastEvents();
  const known = comparisonsByEvent.get(event);
  if (known) return known;
  const all = new Map<Subject, Comparison>();
  comparisonsByEvent.set(event, all);
  whenOver(event, (ending) => {
    comparisonsByEvent.delete(event);
    conclude([...all.values()], ending);
  });
  return all;
}

export function comparisonFor(subject: Subject, event: Event): Comparison {
  const all = comparisonsFor(event);
  const comparison = all.get(subject) ?? { subject, event, dispatch: all };
  all.set(subject, comparison);
  return comparison;
}
