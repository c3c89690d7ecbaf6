import { addIfNew } from '../dom/lists';
import { isAuditOn } from './flag';
import { listRow, type AuditRow } from './rows';
import { whereIs } from './where';

type Place = AuditRow['places'][number];

interface Mount {
  /** Where this instance was when it first mounted. */
  where: string;
  place: Place;
}

/** One wrapped component's row, with what has been counted in it. It keeps no instance, node or event alive. */
export interface Tally {
  row: AuditRow;
  mounts: WeakMap<object, Mount>;
  /** For each dispatch of an event, the row and the places that have counted it. */
  counted: WeakMap<object, Set<AuditRow | Place>>;
  causes: Set<string>;
}

/** A component that is wrapped while the audit is off gets into the report only by mounting once it is on. */
export function createTally(name: string): Tally {
  const row = { name, where: '', mounts: 0, compared: 0, places: [], differences: [] };
  if (isAuditOn()) listRow(row);
  return { row, mounts: new WeakMap(), counted: new WeakMap(), causes: new Set() };
}

function placeIn({ places }: AuditRow, where: string): Place {
  const known = places.find((place) => place.where === where);
  if (known) return known;
  const place = { where, mounts: 0, compared: 0 };
  places.push(place);
  return place;
}

/** StrictMode, Suspense and Activity mount the same instance again, which doesn't count. */
export function countMount({ row, mounts }: Tally, wrapper: object): void {
  if (mounts.has(wrapper)) return;
  const { components, where } = whereIs(wrapper);
  const place = placeIn(row, components);
  mounts.set(wrapper, { where, place });
  listRow(row);
  row.where ||= where;
  row.mounts++;
  place.mounts++;
}

/**
 * Counts an event once for the row and once for each place, however many instances they have.
 * `dispatch` stands for the event, as one event object can be dispatched twice.
 */
export function countEvent({ row, mounts, counted }: Tally, wrapper: object, dispatch: object): void {
  const counters = counted.get(dispatch) ?? new Set();
  counted.set(dispatch, counters);
  for (const counter of [row, mounts.get(wrapper)?.place]) {
    if (counter && addIfNew(counters, counter)) counter.compared++;
  }
}
