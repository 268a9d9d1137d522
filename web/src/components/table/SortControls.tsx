import { NativeSelect } from "@mantine/core";
import { IconArrowDown, IconArrowUp, IconSelector } from "@tabler/icons-react";
import type { ReactElement } from "react";

import type { Column, Sort } from "./column";
import classes from "./table.module.css";

export type Sorting = { sort: Sort; setSort: (sort: Sort) => void };

export function ColumnHeader<T>({ column, sorting }: { column: Column<T>; sorting?: Sorting }): ReactElement {
  const { name, sortKey, width, minor } = column;
  const direction = sorting?.sort.column !== name ? undefined : sorting.sort.descending ? "descending" : "ascending";
  const Arrow = { ascending: IconArrowUp, descending: IconArrowDown, none: IconSelector }[direction ?? "none"];
  return (
    <th role="columnheader" scope="col" aria-sort={direction} style={{ width }} data-minor={minor}>
      {sorting && sortKey ? (
        <button
          type="button"
          className={classes.sortButton}
          onClick={() => sorting.setSort({ column: name, descending: direction === "ascending" })}
        >
          {name}
          <Arrow aria-hidden />
        </button>
      ) : (
        name
      )}
    </th>
  );
}

/** Sorts cards, which have no column headers. */
export function SortSelect<T>({ columns, sort, setSort }: Sorting & { columns: Column<T>[] }): ReactElement {
  const choices = columns
    .filter(({ sortKey }) => sortKey)
    .flatMap(({ name }) => [false, true].map((descending) => ({ column: name, descending })));
  const labelOf = ({ column, descending }: Sort): string =>
    `By ${column.toLowerCase()}${descending ? ", reversed" : ""}`;
  return (
    <NativeSelect
      className={classes.sortSelect}
      aria-label="Sort"
      data={choices.map(labelOf)}
      value={labelOf(sort)}
      onChange={({ target }) => setSort(choices[target.selectedIndex] ?? sort)}
    />
  );
}
