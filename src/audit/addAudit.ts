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
  /** None where there is no DOM. */
  audit?: Audit;

  protected override decide(listening: Listening, snapshot: Snapshot): Reason | undefined {
    const reason = super.decide(listening, snapshot);
    tell(this, (audit) => audit.onEngineDecides(snapshot.event, reason, !!snapshot.sourceVerdicts));
    return reason;
  }
}

/** Runs `action` if the watcher is audited. Whatever goes wrong in there, the app goes on. */
function tell(watcher: Watcher, action: (audit: Audit) => void): void {
  const audit = watcher instanceof AuditedWatcher && watcher.audit;
  if (audit) attempt(() => action(audit));
}

function auditedWatcher(subject: Subject): Watcher {
  const watcher = new AuditedWatcher();
  if (hasDom()) watcher.audit = attempt(() => new Audit(subject, watcher));
  return watcher;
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
  const rendered = new WeakSet<Wrapper>();

  prototype.render = function () {
    // Until the mount the watcher is idle, so another can take its place.
    if (!rendered.has(this) && isAuditOn()) this.watcher = auditedWatcher({ tally, wrapper: this, config });
    rendered.add(this);
    return render.call(this);
  };

  prototype.switchTo = function (isEnabled) {
    tell(this.watcher, (audit) => audit.switchTo(isEnabled));
    switchTo.call(this, isEnabled);
  };

  prototype.nodeNamer = function () {
    const nameNode = nodeNamer.call(this);
    if (!nameNode || !(this.watcher instanceof AuditedWatcher)) return nameNode;
    return () => {
      const node = nameNode();
      tell(this.watcher, (audit) => audit.overhear(node));
      return node;
    };
  };

  prototype.componentDidMount = function () {
    if (this.watcher instanceof AuditedWatcher) attempt(() => countMount(tally, this));
    tell(this.watcher, (audit) => audit.mount());
    componentDidMount.call(this);
  };

  prototype.componentDidUpdate = function (previous) {
    componentDidUpdate.call(this, previous);
    tell(this.watcher, (audit) => audit.didUpdate());
  };

  prototype.componentWillUnmount = function () {
    tell(this.watcher, (audit) => audit.unmount());
    componentWillUnmount.call(this);
  };
}
