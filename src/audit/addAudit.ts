import { attempt } from '../dom/attempt';
import { hasDom } from '../dom/nodes';
import type { Snapshot } from '../gestures/snapshot';
import type { Listening } from '../watch/decide';
import type { Reason } from '../watch/reasons';
import { Watcher } from '../watch/watcher';
import { Audit } from './audit';
import { isAuditOn } from './flag';
import type { Subject, Wrapper } from './subject';
import { countMount, createTally } from './tally';

/** The members of `onClickOutside`'s wrapper that the audit replaces. */
interface OpenWrapper extends Wrapper {
  watcher: Watcher;
  switchTo(isEnabled: boolean): void;
  nodeNamer(): (() => unknown) | undefined;
  componentDidMount(): void;
  componentDidUpdate(previous?: Wrapper['props']): void;
  componentWillUnmount(): void;
  render(): unknown;
}

/** Decides as any watcher does, and tells its audit. */
class AuditedWatcher extends Watcher {
  /** Only while mounted: the engine remembers a watcher until the next gesture, and the audit holds the instance. */
  audit?: Audit;

  protected override decide(listening: this & Listening, snapshot: Snapshot): Reason | undefined {
    const reason = super.decide(listening, snapshot);
    attempt(() => this.audit?.onEngineDecides(snapshot.event, reason, !!snapshot.sourceVerdicts));
    return reason;
  }
}

/** Has each wrapper that has rendered, with no audit if that was off then or there is no DOM. */
const audits = new WeakMap<Wrapper, Audit | undefined>();

/** Until the mount a wrapper's watcher is idle, so another can take its place. */
function startAudit(wrapper: OpenWrapper, subject: Subject): Audit | undefined {
  if (!isAuditOn()) return;
  const watcher = (wrapper.watcher = new AuditedWatcher());
  return hasDom() ? attempt(() => new Audit(subject, watcher)) : undefined;
}

/** Runs `action` if the wrapper is audited. Whatever goes wrong in there, the app goes on. */
function tell(wrapper: Wrapper, action: (audit: Audit) => void): void {
  const audit = audits.get(wrapper);
  if (audit) attempt(() => action(audit));
}

/**
 * Makes a wrapper class audit each instance that first renders while the audit is on. Call it only where
 * `process.env.NODE_ENV !== 'production'`, so that bundlers drop this whole folder.
 *
 * It patches the class. A native subclass could not be called without `new`, as Radium and react-css-modules do.
 */
export function addAudit(prototype: OpenWrapper, name: string, config: Subject['config']): void {
  const { render, switchTo, nodeNamer, componentDidMount, componentDidUpdate, componentWillUnmount } =
    prototype;
  const tally = createTally(name);

  prototype.render = function () {
    if (!audits.has(this)) audits.set(this, startAudit(this, { tally, wrapper: this, config }));
    return render.call(this);
  };

  prototype.switchTo = function (isEnabled) {
    tell(this, (audit) => audit.switchTo(isEnabled));
    switchTo.call(this, isEnabled);
  };

  prototype.nodeNamer = function () {
    const nameNode = nodeNamer.call(this);
    if (!nameNode || !audits.get(this)) return nameNode;
    return () => {
      const node = nameNode();
      tell(this, (audit) => audit.overhear(node));
      return node;
    };
  };

  prototype.componentDidMount = function () {
    if (this.watcher instanceof AuditedWatcher) {
      this.watcher.audit = audits.get(this);
      attempt(() => countMount(tally, this));
    }
    tell(this, (audit) => audit.mount());
    componentDidMount.call(this);
  };

  prototype.componentDidUpdate = function (previous) {
    componentDidUpdate.call(this, previous);
    tell(this, (audit) => audit.didUpdate());
  };

  prototype.componentWillUnmount = function () {
    if (this.watcher instanceof AuditedWatcher) this.watcher.audit = undefined;
    tell(this, (audit) => audit.unmount());
    componentWillUnmount.call(this);
  };
}
