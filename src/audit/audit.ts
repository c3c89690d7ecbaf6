import { isNode } from '../dom/nodes';
import { isContentHidden } from '../react-tree/renderedNodes';
import type { Reason } from '../watch/reasons';
import type { Cause } from './causes';
import { compare, comparisonFor, comparisonsFor, type Comparison } from './comparison';
import { onlyOursCalls, type Decision } from './differences';
import { finishPastEvents } from './eventEnd';
import { Original } from './original';
import { findOriginalNode, keep, type Overheard } from './originalNode';
import { EFFECTS, originalAnswer } from './originalRules';
import { report, reportMock } from './report';
import type { Subject } from './subject';
import { canListenUnseen, listenUnseen, mayBeMocked, type Cleanup } from './unseenListeners';

/** All that the audit reads of the engine: the types that it listens for, while it does. */
interface Engine {
  rules: { types: readonly string[] } | undefined;
}

function decisionOf({ wrapper, config }: Subject, event: Event, reason?: Reason): Decision {
  const hasHad = { preventDefault: event.defaultPrevented, stopPropagation: event.cancelBubble };
  return {
    isCalled: !reason,
    reason,
    effects: reason ? [] : EFFECTS.filter((effect) => wrapper.props[effect] ?? config[effect]),
    earlierEffects: EFFECTS.filter((effect) => hasHad[effect]),
  };
}

/** One instance's audit. It listens where the original would, and compares that with what the engine decides. */
export class Audit {
  overheard?: Overheard;
  private original: Original;
  private isMounted = false;
  private mayBeMocked = false;
  /** How to remove its listeners, for each event type. */
  private cleanups = new Map<string, Cleanup[]>();
  /** Why just one of the two is enabled, if so. */
  private switchCause?: Cause;
  /** The cause to give if the coming update leaves just one of them enabled. */
  private nextSwitchCause: Cause = 'disabledInMount';

  constructor(
    private subject: Subject,
    private engine: Engine,
  ) {
    this.original = new Original(subject);
  }

  // Tell it of these three before the engine. Its listener then comes first, and sees the page before the handler has run.

  switchTo(isEnabled: boolean): void {
    if (isEnabled) this.original.enable();
    else this.original.disable();
    if (this.isMounted) this.switchCause = this.overheard = undefined;
    this.listen();
  }

  mount(): void {
    this.isMounted = true;
    this.original.mount();
    this.listen();
  }

  unmount(): void {
    this.isMounted = false;
    this.nextSwitchCause = 'shownAgain';
    this.overheard = undefined;
    this.original.disable();
    this.listen();
    finishPastEvents();
  }

  /** Tell it once the engine has followed a mount or an update. */
  didUpdate(): void {
    const isEngineEnabled = !!this.engine.rules;
    if (!isEngineEnabled) this.overheard = undefined;
    // `findDOMNode` goes on finding the node that an `Activity` hides.
    if (!isContentHidden(this.subject.wrapper))
      this.original.node = keep(findOriginalNode(this.subject, this.overheard));
    this.switchCause =
      isEngineEnabled === this.original.isEnabled ? undefined : (this.switchCause ?? this.nextSwitchCause);
    this.nextSwitchCause = 'disableProp';
  }

  /** Listens for just the types that the original would. */
  private listen(): void {
    const types = this.isMounted ? this.original.listeners.map(({ type }) => type) : [];
    for (const [type, cleanups] of this.cleanups) {
      if (types.includes(type)) continue;
      for (const cleanup of cleanups) cleanup();
      this.cleanups.delete(type);
    }
    for (const type of types) if (!this.cleanups.has(type)) this.listenFor(type);
  }

  private listenFor(type: string): void {
    if (!canListenUnseen()) return reportMock(this.subject);
    this.mayBeMocked = mayBeMocked();
    this.cleanups.set(type, [
      listenUnseen(
        window,
        type,
        'capture',
        (event) => event.composedPath().includes(document) && comparisonsFor(event),
      ),
      listenUnseen(document, type, 'capture', comparisonsFor),
      listenUnseen(document, type, 'bubble', (event) => this.onOriginalHears(event)),
    ]);
  }

  private onOriginalHears(event: Event): void {
    const comparison = comparisonFor(this.subject, event);
    comparison.original ??= originalAnswer(this.subject, this.original, event);
    comparison.isOriginalFinal = true;
    comparison.mayBeMocked = this.mayBeMocked;
    if (!this.engine.rules?.types.includes(event.type)) comparison.ours ??= { isCalled: false, effects: [] };
    this.compare(comparison);
  }

  /** The handler is called next, unless there is a reason. */
  onEngineDecides(event: Event, reason: Reason | undefined, isPassedOn: boolean): void {
    const { subject } = this;
    if (event.type === 'blur' && !isNode(event.target) && subject.config.detectIframes) {
      return reason ? undefined : report(subject, event, onlyOursCalls('detectIframes'));
    }
    if (!event.eventPhase || !canListenUnseen()) return reportMock(subject);

    const comparison = comparisonFor(subject, event);
    comparison.ours = { ...decisionOf(subject, event, reason), isPassedOn };
    if (!reason && !comparison.original) this.askOriginalEarly(comparison);
    this.compare(comparison);
  }

  /** The engine has heard the event first, and the handler may unmount the component or change the page. */
  private askOriginalEarly(comparison: Comparison): void {
    const { event } = comparison;
    const answer = originalAnswer(this.subject, this.original, event);
    const isAtDocument = event.currentTarget === document && event.eventPhase !== event.CAPTURING_PHASE;
    comparison.original = answer;
    comparison.isOriginalFinal = isAtDocument || !!answer.skip;
  }

  private compare(comparison: Comparison): void {
    const { subject, overheard, switchCause } = this;
    const { event, ours } = comparison;
    compare(comparison, {
      subject,
      event,
      keptNode: this.original.node,
      overheard,
      switchCause,
      isPassedOn: ours?.isPassedOn,
    });
  }
}
