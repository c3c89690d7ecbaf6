import { isAuditOn } from './flag';
import { listRow, type AuditRow } from './rows';
import { whereIs } from './where';

/** One wrapped component's row, with what has been counted in it. It keeps no instance, node or event alive. */
export interface Tally {
  row: AuditRow;
  instances: WeakSet<object>;
  dispatches: WeakSet<object>;
  causes: Set<string>;
}

/** A component that is wrapped while the audit is off gets into the report only by mounting once it is on. */
export function createTally(name: string): Tally {
  const row = { name, where: '', mounts: 0, compared: 0, differences: [] };
  if (isAuditOn()) listRow(row);
  return { row, instances: new WeakSet(), dispatches: new WeakSet(), causes: new Set() };
}

/** StrictMode, Suspense and Activity mount the same instance again, which doesn't count. */
export function countMount({ row, instances }: Tally, wrapper: object): void {
  if (instances.has(wrapper)) return;
  instances.add(wrapper);
  listRow(row);
  row.mounts++;
  row.where ||= whereIs(wrapper);
}

/** Counts an event once, for however many instances. `dispatch` stands for it, as one event can be dispatched twice. */
export function countEvent({ row, dispatches }: Tally, dispatch: object): void {
  if (!dispatches.has(dispatch)) row.compared++;
  dispatches.add(dispatch);
}
