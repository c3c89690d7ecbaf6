import { read } from '../../dom/nodes';
import type { Snapshot } from '../../gestures/snapshot';
import type { EnabledWatcher } from '../../watch/decide';
import { Reason } from '../../gestures/reasons';
import { Watcher } from '../../watch/watcher';

/** For `boundary: 'legacy'`. Like react-onclickoutside, it ignores a target that has been removed by now. */
export class LegacyWatcher extends Watcher {
  protected override decide(watcher: this & EnabledWatcher, snapshot: Snapshot): Reason | undefined {
    const reason = super.decide(watcher, snapshot);
    if (reason) return reason;
    const [target] = snapshot.path;
    if (!target || !read(target, 'isConnected')) return Reason.TargetRemoved;
  }
}
