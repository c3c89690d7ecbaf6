import { attempt } from '../dom/attempt';
import { hasDom } from '../dom/nodes';
import type { Snapshot } from '../gestures/snapshot';
import type { Listening } from '../watch/decide';
import type { Reason } from '../watch/reasons';
import { Watcher } from '../watch/watcher';
import { Audit } from './audit';
import type { Subject } from './subject';

// Use these only where `process.env.NODE_ENV !== 'production'`, so that bundlers drop the whole folder.

/** Decides as any watcher does, and tells its audit. */
class AuditedWatcher extends Watcher {
  audit?: Audit;

  protected override decide(listening: Listening, snapshot: Snapshot): Reason | undefined {
    const reason = super.decide(listening, snapshot);
    tellAudit(this, (audit) => audit.onEngineDecides(snapshot.event, reason, !!snapshot.sourceVerdicts));
    return reason;
  }
}

function isAuditOn(): boolean {
  return typeof globalThis !== 'undefined' && !!Reflect.get(globalThis, 'REACT_ONOUTSIDE_AUDIT') && hasDom();
}

/** A watcher that is audited if the audit is on now. */
export function watcherFor(subject: Subject): Watcher {
  if (!isAuditOn()) return new Watcher();
  const watcher = new AuditedWatcher();
  watcher.audit = attempt(() => new Audit(subject, watcher));
  return watcher;
}

/** Runs `tell` if the watcher is audited. Whatever goes wrong in there, the app goes on. */
export function tellAudit(watcher: Watcher, tell: (audit: Audit) => void): void {
  const audit = watcher instanceof AuditedWatcher && watcher.audit;
  if (audit) attempt(() => tell(audit));
}

/** Lets the audit hear what the user's `setClickOutsideRef` tells the engine. */
export function overhearing(watcher: Watcher, name?: () => unknown): (() => unknown) | undefined {
  if (!name || !(watcher instanceof AuditedWatcher)) return name;
  return () => {
    const node = name();
    tellAudit(watcher, (audit) => (audit.overheard = { node }));
    return node;
  };
}
