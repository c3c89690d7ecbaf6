import type { Reason } from '../gestures/reasons';
import type { Cause } from './causes';
import { whyOneIsNotListening, whyOnlyOriginalCalls, whyOnlyOursCalls, type Facts } from './explain';
import { comesFromConfig } from './original/props';
import { EFFECTS, type Answer, type Effect } from './original/answer';
import type { Difference } from './report';
import type { Subject } from './subject';

/** What the engine did with one event. */
export interface Decision {
  isCalled: boolean;
  /** Why the event reached its listener, but didn't fire the handler. */
  reason?: Reason;
  effects: Effect[];
  /** Those that the event had had by then. */
  earlierEffects?: Effect[];
  /** The browser made this click for a label, or for Enter in a field. */
  isPassedOn?: boolean;
}

/** An effect that only one of the two has. It is a difference unless something else has that effect as well. */
export interface EffectDifference extends Difference {
  effect: Effect;
  isOurs: boolean;
}

const VERBS = {
  preventDefault: { past: 'cancelled', present: 'cancels' },
  stopPropagation: { past: 'stopped', present: 'stops' },
};

export function decisionOf({ wrapper, config }: Subject, event: Event, reason?: Reason): Decision {
  const hasHad = { preventDefault: event.defaultPrevented, stopPropagation: event.cancelBubble };
  return {
    isCalled: !reason,
    reason,
    effects: reason ? [] : EFFECTS.filter((effect) => wrapper.props[effect] ?? config[effect]),
    earlierEffects: EFFECTS.filter((effect) => hasHad[effect]),
  };
}

export const onlyOursCalls = (cause: Cause): Difference => ({
  before: 'would not have called',
  now: 'calls',
  cause,
});

export const onlyOriginalCalls = (cause: Cause): Difference => ({
  before: 'would have called',
  now: "doesn't",
  cause,
});

/** The event ended between the two listeners. The page may have stopped it, or the call itself. */
export const onlyOursIsReached = ({ settings }: Subject): Difference => ({
  before: 'would have called only if the event had bubbled to the document',
  now: 'calls before then',
  cause: settings.capture ? 'capture' : 'shadowRoot',
});

/** With `capture`, the handler fired before the page could remove the target. */
export const firesBeforeRemoval = ({ settings }: Subject): Difference => ({
  before: 'would have called only if the target had stayed in the page',
  now: 'calls before it can be removed',
  cause: 'capture',
  secondStep: settings.boundary === 'legacy' ? undefined : "Also set boundary: 'legacy'",
});

export function differenceInCalls(facts: Facts, original: Answer, ours: Decision): Difference | undefined {
  if (original.skip) return ours.isCalled ? onlyOursCalls(whyOnlyOursCalls(facts, original.skip)) : undefined;
  if (!ours.isCalled) return onlyOriginalCalls(whyOnlyOriginalCalls(facts, ours.reason));
  if (original.calls > 1) return { before: 'would have called again', now: 'calls once', cause: 'typesProp' };
}

function onlyOursHas(effect: Effect, facts: Facts): EffectDifference {
  const { past, present } = VERBS[effect];
  const cause = comesFromConfig(facts.subject, effect) ? effect : 'cancelProp';
  return { effect, isOurs: true, before: `would not have ${past} the event`, now: `${present} it`, cause };
}

function onlyOriginalHas(effect: Effect, facts: Facts, { reason }: Decision): EffectDifference {
  const cause = reason ? 'untouchedEvent' : whyOneIsNotListening(facts);
  return {
    effect,
    isOurs: false,
    before: `would have ${VERBS[effect].past} the event`,
    now: "doesn't",
    cause,
  };
}

export function differencesInEffects(facts: Facts, original: Answer, ours: Decision): EffectDifference[] {
  const onlyOurs = ours.effects.filter((effect) => !original.effects.includes(effect));
  const onlyOriginal = original.effects.filter((effect) => !ours.effects.includes(effect));
  return [
    ...onlyOurs.map((effect) => onlyOursHas(effect, facts)),
    ...onlyOriginal.map((effect) => onlyOriginalHas(effect, facts, ours)),
  ];
}
