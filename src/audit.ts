import { turnAuditOn } from './audit/flag';
import { copyOfRows, type AuditRow } from './audit/rows';

export type { AuditRow };

if (process.env.NODE_ENV !== 'production') turnAuditOn();

/**
 * What the audit has checked so far: a row for each component that `onClickOutside` has wrapped, or that has mounted,
 * since the audit was turned on. The rows are yours to keep or change. In production there are none.
 */
export function auditReport(): AuditRow[] {
  return process.env.NODE_ENV !== 'production' ? copyOfRows() : [];
}
