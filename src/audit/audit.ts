import { isNode } from '../dom/nodes';
import { isContentHidden } from '../react-tree/renderedNodes';
import type { Reason } from '../gestures/reasons';
import type { Cause } from './causes';
import { compare, comparisonFor, type Comparison } from './comparison';
import { decisionOf, firesBeforeRemoval, onlyOursCalls } from './differences';
import { DocumentListeners } from './documentListeners';
import { finishPastEvents } from './eventEnd';
import { Original } from './original/listening';
import { findOriginalNode, keep, type NamedNode } from './original/componentNode';
import { originalAnswer } from './original/answer';
import { report, reportMock } from './report';
import type { Subject, Wrapper } from './subject';
import { countEvent } from './tally';
import { watchTargetRemoval } from './targetRemoval';
import { canListenUnseen, mayBeMocked } from './unseenListeners';

// In this folder "the original" is react-onclickoutside 6.13, and "the engine" or "ours" is this package's watcher.
// For each event, the original's `Answer` is worked out, and compared with the `Decision` that the engine took.

/** All that the audit reads of the engine: the types that it listens for, while it does. */
interface Engine {
  rules: { types: readonly string[] } | undefined;
}

/** Only with `detectIframes` does the engine decide on the window's `blur`. */
const isWindowBlur = ({ type, target }: Event): boolean => type === 'blur' && !isNode(target);

/** One instance's audit. It listens where the original would, and compares that with what the engine decides. */
export class Audit {
  /** The last node that `setClickOutsideRef` gave the engine, while that is listening. */
  private namedNode?: NamedNode;
  private original: Original;
  private isMounted = false;
  /** The engine's listeners may have gone to a mock, and never to the DOM. */
  private mayBeMocked = false;
  private listeners = new DocumentListeners((event) => this.onOriginalListener(event));
  /** Why just one of the two is enabled, if so. */
  private switchCause?: Cause;
  /**
   * The cause to give if the two are found to differ in that at the next mount or update. At the first mount it can only
   * be a call during the mount; at a later mount, the unmount before it; at an update, the prop.
   */
  private nextSwitchCause: Cause = 'disabledInMount';

  constructor(
    private subject: Subject,
    private engine: Engine,
  ) {
    this.original = new Original(subject);
  }

  // Call these three before the engine is updated. The audit's listener then comes first, and sees the page unchanged.

  switchTo(isEnabled: boolean): void {
    if (isEnabled) this.original.enable();
    else this.original.disable();
    if (this.isMounted) this.switchCause = this.namedNode = undefined;
    this.listen();
  }

  mount(wrapper: Wrapper): void {
    // React may have been given a copy of the instance for which the audit began.
    this.subject.wrapper = wrapper;
    this.isMounted = true;
    this.original.mount();
    this.listen();
  }

  unmount(): void {
    this.isMounted = false;
    this.nextSwitchCause = 'shownAgain';
    this.namedNode = undefined;
    this.original.disable();
    this.listen();
    finishPastEvents();
  }

  /** Call it with each answer of the user's `setClickOutsideRef`. */
  noteNamedNode(node: unknown): void {
    if (this.engine.rules) this.namedNode = { node };
  }

  /** Call it once the engine has been updated for a mount or a render. */
  didUpdate(): void {
    const isEngineEnabled = !!this.engine.rules;
    if (!isEngineEnabled) this.namedNode = undefined;
    // `findDOMNode` goes on finding the node that an `Activity` hides.
    if (!isContentHidden(this.subject.wrapper))
      this.original.node = keep(findOriginalNode(this.subject, this.namedNode));
    this.switchCause =
      isEngineEnabled === this.original.isEnabled ? undefined : (this.switchCause ?? this.nextSwitchCause);
    this.nextSwitchCause = 'disableProp';
  }

  private listen(): void {
    const types = this.isMounted ? this.original.listeners.map(({ type }) => type) : [];
    if (types.length && !canListenUnseen()) return reportMock(this.subject);
    if (types.length) this.mayBeMocked ||= mayBeMocked();
    this.listeners.listenFor(types);
  }

  private onOriginalListener(event: Event): void {
    const comparison = comparisonFor(this.subject, event);
    comparison.original ??= originalAnswer(this.subject, this.original, event);
    if (comparison.targetRemoval?.isByPage()) report(this.subject, event, firesBeforeRemoval(this.subject));
    comparison.isOriginalFinal = true;
    comparison.mayBeMocked = this.mayBeMocked;
    if (!this.engine.rules?.types.includes(event.type)) comparison.ours ??= { isCalled: false, effects: [] };
    this.compare(comparison);
  }

  /** The handler is called next, unless there is a reason. */
  onEngineDecides(event: Event, reason: Reason | undefined, isPassedOn: boolean): void {
    const { subject } = this;
    if (isWindowBlur(event)) {
      if (reason) return;
      countEvent(subject.tally, subject.wrapper, event);
      return report(subject, event, onlyOursCalls('detectIframes'));
    }
    // An event that is not being dispatched was handed to a listener that a mock had caught.
    if (!event.eventPhase || !canListenUnseen()) return reportMock(subject);

    const comparison = comparisonFor(subject, event);
    comparison.ours = { ...decisionOf(subject, event, reason), isPassedOn };
    if (!reason && !comparison.original) this.askOriginalEarly(comparison);
    this.compare(comparison);
  }

  /**
   * The engine's listener ran before the original's would have, and the handler may unmount the component or change the
   * page.
   */
  private askOriginalEarly(comparison: Comparison): void {
    const { event } = comparison;
    const answer = originalAnswer(this.subject, this.original, event);
    const isAtDocument = event.currentTarget === document && event.eventPhase !== event.CAPTURING_PHASE;
    comparison.original = answer;
    comparison.isOriginalFinal = isAtDocument || !!answer.skip;
    if (this.subject.settings.capture && !comparison.isOriginalFinal)
      comparison.targetRemoval = watchTargetRemoval(event);
  }

  private compare(comparison: Comparison): void {
    const { subject, namedNode, switchCause } = this;
    const { event, ours } = comparison;
    compare(comparison, {
      subject,
      event,
      keptNode: this.original.node,
      namedNode,
      switchCause,
      isPassedOn: ours?.isPassedOn,
    });
  }
}
