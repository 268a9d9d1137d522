import { VisuallyHidden } from "@mantine/core";
import { useRef, useState, type ReactElement, type ReactNode } from "react";

import type { Column } from "./column";
import { Pager } from "./Pager";
import { ColumnHeader, type Sorting } from "./SortControls";
import classes from "./table.module.css";

/** A row that spans the table, and names the rows below it. */
export type GroupHeading = { group: string; heading: ReactNode };

export type TableProps<T> = {
  label: string;
  /** The first column names the row, and is a card's title. */
  columns: Column<T>[];
  rows: (T | GroupHeading)[];
  rowKey: (row: T) => string | number;
  /** A row's buttons, and the CSS width that they need. */
  actions?: { width: string; render: (row: T) => ReactNode };
  /** How many levels to indent a row of a tree. */
  depthOf?: (row: T) => number;
  pageSize?: number;
  sorting?: Sorting;
};

function isGroupHeading(row: object): row is GroupHeading {
  return "heading" in row;
}

/**
 * One page of rows, drawn as cards where the table would not fit. Any change of `view` goes back to the first page.
 * The roles are spelled out, because browsers drop a table's own once CSS changes how it is displayed.
 */
export function PagedTable<T extends object>(props: TableProps<T> & { view?: string }): ReactElement {
  const { label, columns, rows, rowKey, actions, depthOf, pageSize = 50, sorting, view } = props;
  const ref = useRef<HTMLDivElement>(null);
  const [turned, setTurned] = useState({ view, page: 0 });
  if (turned.view !== view) {
    setTurned({ view, page: 0 });
  }
  const pages = Math.ceil(rows.length / pageSize);
  // Removing the last row of the last page takes that page away.
  const page = Math.max(0, Math.min(turned.page, pages - 1));
  const turnTo = (next: number): void => {
    setTurned({ view, page: next });
    ref.current?.focus({ preventScroll: true });
    ref.current?.scrollIntoView();
  };

  return (
    <div className={classes.paged} ref={ref} tabIndex={-1}>
      <table className={classes.table} role="table" aria-label={label}>
        <thead role="rowgroup">
          <tr role="row">
            {columns.map((column) => (
              <ColumnHeader key={column.name} column={column} sorting={sorting} />
            ))}
            {actions && (
              <th role="columnheader" style={{ width: actions.width }}>
                <VisuallyHidden>Actions</VisuallyHidden>
              </th>
            )}
          </tr>
        </thead>
        <tbody role="rowgroup">
          {rows.slice(page * pageSize, (page + 1) * pageSize).map((row) =>
            isGroupHeading(row) ? (
              <tr key={row.group} role="row" className={classes.group}>
                <td role="cell" colSpan={columns.length + (actions ? 1 : 0)}>
                  {row.heading}
                </td>
              </tr>
            ) : (
              <tr key={rowKey(row)} role="row" style={depthOf && { "--depth": depthOf(row) }}>
                {columns.map(({ name, cell, leadOnCard, inlineOnCard, minor }) => (
                  <td
                    key={name}
                    role="cell"
                    data-lead={leadOnCard?.(row)}
                    data-inline={inlineOnCard}
                    data-minor={minor}
                  >
                    {cell(row)}
                  </td>
                ))}
                {actions && (
                  <td role="cell" className={classes.actions}>
                    {actions.render(row)}
                  </td>
                )}
              </tr>
            ),
          )}
        </tbody>
      </table>
      {pages > 1 && <Pager label={label} page={page} pages={pages} turnTo={turnTo} />}
    </div>
  );
}
