import { isKeyDown, type Snapshot } from '../gestures/snapshot';
import { reasonByPlace, reasonToSkip, type Listening } from '../watch/decide';
import { Reason } from '../watch/reasons';
import type { Rules } from '../watch/rules';
import { Watcher } from '../watch/watcher';
import { reasonByEscape, type EscapeMode } from './escape';
import { FOCUS_TYPES, reasonByFocus } from './focus';
import { createFocusMemory, only, rememberFocus, rememberPress, type FocusMemory } from './focusMemory';
import { focusMoveOf } from './focusMoves';
import { layers, topLayer } from './layers';
import { untilHeardByAll, untilScriptReturns, type Wait } from './settling';

export interface Switches {
  listenClick: boolean;
  listenTab: boolean;
  listenEsc: EscapeMode;
}

const OFF: Switches = { listenClick: false, listenTab: false, listenEsc: false };

function otherTypes({ listenTab, listenEsc }: Switches): string[] {
  if (listenTab) return FOCUS_TYPES;
  return listenEsc ? ['keydown'] : [];
}

/** A watcher that adds the focus and Escape rules to the press rules that it is given. */
export class BlurWatcher extends Watcher {
  private switches = OFF;
  private pressTypes: readonly string[] = [];
  private memory: FocusMemory | undefined = undefined;

  constructor(private onDecision?: (watcher: Listening, snapshot: Snapshot, reason?: Reason) => void) {
    super();
  }

  watchBlur(pressRules: Rules | false | undefined, switches = OFF): void {
    if (!pressRules) return this.watch();
    const { listenClick, listenTab, listenEsc } = switches;
    this.switches = { listenClick, listenTab, listenEsc };
    this.pressTypes = listenClick ? pressRules.types : [];
    this.watch(
      Object.assign({}, pressRules, {
        types: [...this.pressTypes, ...otherTypes(switches)],
        oncePerGesture: true,
        detectIframes: listenClick || listenTab,
        hearsFrameFocus: listenTab,
      }),
    );
    if (!this.rules) return;
    layers[listenEsc ? 'add' : 'delete'](this);
    this.memory = listenTab ? this.memory || createFocusMemory(this.roots) : undefined;
  }

  /** Before `watchBlur`, makes it the newest layer, and lets it report the same element again. */
  rearm(): void {
    layers.delete(this);
    if (this.memory) this.memory.reported = only();
  }

  override stop(): void {
    layers.delete(this);
    this.memory = undefined;
    super.stop();
  }

  private isEscape(snapshot: Snapshot): boolean {
    return !!this.switches.listenEsc && isKeyDown(snapshot, 'escape');
  }

  private isPress({ type, frame }: Snapshot): boolean {
    return frame !== undefined || this.pressTypes.includes(type);
  }

  override look(snapshot: Snapshot): void {
    // These are fixed now, before any handler closes a layer or moves focus again.
    if (this.isEscape(snapshot)) topLayer(snapshot.gesture);
    if (snapshot.type === 'focusin') focusMoveOf(snapshot);
    super.look(snapshot);
  }

  override hear(snapshot: Snapshot): void {
    const wait = this.waitBefore(snapshot);
    if (wait) this.wait(wait, () => super.hear(snapshot));
    else super.hear(snapshot);
  }

  /** Some events can be judged only by what comes after them. */
  private waitBefore(snapshot: Snapshot): Wait | undefined {
    const { type, event } = snapshot;
    if (!this.isListening() || !event.eventPhase) return;
    if (type === 'focusin' || type === 'focusout') return untilScriptReturns();
    const mayYetBeHandled = this.switches.listenEsc === 'unhandled' && isKeyDown(snapshot, 'escape');
    if (mayYetBeHandled && !reasonToSkip(this, snapshot, this.reasonByEvent))
      return untilHeardByAll(snapshot);
  }

  private reasonByEvent = (listening: Listening, snapshot: Snapshot): Reason | undefined => {
    if (this.isEscape(snapshot)) return reasonByEscape(listening, snapshot, this.switches.listenEsc);
    if (this.isPress(snapshot)) return reasonByPlace(listening, snapshot);
    if (!this.memory) return Reason.KeysNotHeard;
    return snapshot.verdicts.get(this) || reasonByFocus(this.memory, listening, snapshot);
  };

  protected override decide(listening: Listening, snapshot: Snapshot): Reason | undefined {
    const reason = reasonToSkip(listening, snapshot, this.reasonByEvent);
    if (this.memory) this.remember(this.memory, listening, snapshot);
    if (this.onDecision) this.onDecision(listening, snapshot, reason);
    return reason;
  }

  private remember(memory: FocusMemory, listening: Listening, snapshot: Snapshot): void {
    if (this.isEscape(snapshot) || this.isPress(snapshot)) rememberPress(memory, listening, snapshot);
    else rememberFocus(memory, listening, snapshot, this.switches);
  }
}
