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

/** The members of `onClickOutside`'s wrapper that the audit reads or replaces. */
interface OpenWrapper extends Wrapper {
  watcher: Watcher;
  mountState: object;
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

/**
 * Has each wrapper that was prepared, with no audit if that was off then or there is no DOM. Radium gives React a copy
 * of the instance that the injected functions are bound to, so the key is an object that the two share.
 */
const audits = new WeakMap<object, Audit | undefined>();

/** The watcher is idle until the mount. It is changed in place, as a copy of the wrapper has to go on sharing it. */
function startAudit(watcher: Watcher, subject: Subject): Audit | undefined {
  if (!isAuditOn()) return;
  Object.setPrototypeOf(watcher, AuditedWatcher.prototype);
  return hasDom() ? attempt(() => new Audit(subject, watcher)) : undefined;
}

/** Runs `action` if the wrapper is audited. Whatever goes wrong in there, the app goes on. */
function tell(wrapper: OpenWrapper, action: (audit: Audit) => void): void {
  const audit = audits.get(wrapper.mountState);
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

  /** Only the first call counts. That is the one in `render`, unless a subclass has its own or switches sooner. */
  function prepare(wrapper: OpenWrapper): void {
    const { mountState, watcher } = wrapper;
    if (!audits.has(mountState)) audits.set(mountState, startAudit(watcher, { tally, wrapper, config }));
  }

  prototype.render = function () {
    prepare(this);
    return render.call(this);
  };

  prototype.switchTo = function (isEnabled) {
    prepare(this);
    tell(this, (audit) => audit.switchTo(isEnabled));
    switchTo.call(this, isEnabled);
  };

  prototype.nodeNamer = function () {
    const nameNode = nodeNamer.call(this);
    if (!nameNode || !audits.get(this.mountState)) return nameNode;
    return () => {
      const node = nameNode();
      tell(this, (audit) => audit.overhear(node));
      return node;
    };
  };

  prototype.componentDidMount = function () {
    prepare(this);
    if (this.watcher instanceof AuditedWatcher) {
      this.watcher.audit = audits.get(this.mountState);
      attempt(() => countMount(tally, this));
    }
    tell(this, (audit) => audit.mount(this));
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
