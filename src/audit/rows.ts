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
  /**
   * The same counts for each place where it has mounted. Instances beneath the same named components are one place, and
   * its `where` is those names. The list is empty for a component that a copy older than 1.4.0 has wrapped.
   */
  places: { where: string; mounts: number; compared: number }[];
  /** One for each cause that it has met. */
  differences: {
    /** `'fix'`: the old behaviour was a fault that no app wants. `'check'`: an app may rely on it. */
    kind: 'fix' | 'check';
    /** What each package did, why, and the remedy. */
    line: string;
  }[];
}

/** Names the global symbol under which every copy of the package keeps its rows. So their shape must stay as it is. */
export const ROWS = 'react-onoutside.auditRows';

export type Page = typeof globalThis & { [key: symbol]: Set<AuditRow> | undefined };

/** Puts the row into the report, unless it is there. */
export function listRow(row: AuditRow): void {
  const page: Page = globalThis;
  (page[Symbol.for(ROWS)] ??= new Set()).add(row);
}
