import type { ReactNode } from "react";

export type Column<T> = {
  name: string;
  cell: (row: T) => ReactNode;
  /** Makes the column sortable. Rows with no key come last, in either direction. */
  sortKey?: (row: T) => string | number | undefined;
  /** A CSS width. Columns without one share what is left. */
  width?: string;
  /** What a card puts before a value that means little without its column, as in "Unit 12". */
  leadOnCard?: (row: T) => string | undefined;
  /** Whether to leave the column out of a table that is short of room, though not yet cards. */
  minor?: boolean;
  /** Whether its value is short enough to share a line on a card. */
  inlineOnCard?: boolean;
};

export type Sort = { column: string; descending: boolean };

// Numeric, so that unit 2 comes before unit 10.
const collator = new Intl.Collator("en-US", { numeric: true, sensitivity: "base" });

export function sortRows<T>(rows: T[], sortKey: Column<T>["sortKey"], descending: boolean): T[] {
  if (!sortKey) {
    return rows;
  }
  const keyed = rows.map((row) => ({ row, key: String(sortKey(row) ?? "") }));
  keyed.sort(
    (a, b) => Number(a.key === "") - Number(b.key === "") || collator.compare(a.key, b.key) * (descending ? -1 : 1),
  );
  return keyed.map(({ row }) => row);
}
