/** What the audit has seen of one component that `onClickOutside` wraps. */
export interface AuditRow {
  /** The wrapper's display name, such as `OnClickOutside(Menu)`. */
  name: string;
  /** The named components around its first mount, and the nearest element with classes. Empty until it mounts. */
  where: string;
  /** How many instances have mounted. */
  mounts: number;
  /** How many events either package would have called its handler for. With 0, nothing was checked. */
  compared: number;
  /** One for each cause that it has met. */
  differences: {
    /** `'fix'`: the old behaviour was a fault that no app wants. `'check'`: an app may rely on it. */
    kind: 'fix' | 'check';
    /** What each package did, why, and the remedy. */
    line: string;
  }[];
}

/** Every copy of the package on the page keeps its rows under this key, so their shape must stay as it is. */
const ROWS = 'react-onoutside.auditRows';

function pageRows(): Set<AuditRow> {
  if (typeof globalThis === 'undefined') return new Set();
  const page: typeof globalThis & { [key: symbol]: Set<AuditRow> | undefined } = globalThis;
  return (page[Symbol.for(ROWS)] ??= new Set());
}

/** Puts the row into the report, unless it is there. */
export function listRow(row: AuditRow): void {
  pageRows().add(row);
}

export function copyOfRows(): AuditRow[] {
  return [...pageRows()].map((row) => ({ ...row, differences: row.differences.map((one) => ({ ...one })) }));
}
