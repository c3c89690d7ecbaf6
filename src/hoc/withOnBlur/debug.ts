import type { Snapshot } from '../../gestures/snapshot';
import { reasonNotOutside, type EnabledWatcher } from '../../watch/decide';
import type { Reason } from '../../gestures/reasons';
import { REASON_TEXTS } from '../../watch/trace';

// The `debug` option. Unlike the trace it prints in production too, where the reasons have no words.

export function debug(...details: unknown[]): void {
  console.debug('react-onoutside:', ...details);
}

export function debugDecision(watcher: EnabledWatcher, snapshot: Snapshot, reason?: Reason): void {
  const outcome = { isOutside: !reasonNotOutside(watcher, snapshot), isBlur: !reason };
  if (process.env.NODE_ENV !== 'production' && reason)
    Object.assign(outcome, { reason: REASON_TEXTS[reason] });
  debug(snapshot.type, outcome, snapshot.event);
}
