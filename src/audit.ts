// Only types come from the rest of the package. So a test's setup file loads neither React nor the engine before the
// test has set its mocks, and the CommonJS file that the other entries share carries nothing for this one.
import type { FLAG } from './audit/flag';
import type { AuditRow, Page, ROWS } from './audit/rows';

export type { AuditRow };

const flag: typeof FLAG = 'REACT_ONOUTSIDE_AUDIT';

if (process.env.NODE_ENV !== 'production' && typeof globalThis !== 'undefined')
  Reflect.set(globalThis, flag, true);

/**
 * What the audit has checked so far: a row for each component that `onClickOutside` has wrapped, or that has mounted,
 * since the audit was turned on. The rows are yours to keep or change. In production there are none.
 */
export function auditReport(): AuditRow[] {
  if (process.env.NODE_ENV === 'production' || typeof globalThis === 'undefined') return [];
  const page: Page = globalThis;
  return Array.from(page[Symbol.for('react-onoutside.auditRows' satisfies typeof ROWS)] || [], (row) => ({
    ...row,
    // The rows of an older copy of the package have no places.
    places: (row.places || []).map((place) => ({ ...place })),
    differences: row.differences.map((difference) => ({ ...difference })),
  }));
}
