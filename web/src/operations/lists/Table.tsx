import type { ReactElement } from "react";
import { PagedTable, type TableProps } from "../../components/table/PagedTable";
import { List } from "./List";
import type { Pages } from "./usePages";

type Props<T> = Omit<TableProps<T>, "rows"> & { pages: Pages<T>; empty: string };

export function Table<T extends object>({ pages, empty, ...table }: Props<T>): ReactElement {
  return (
    <List label={table.label.toLowerCase()} pages={pages} empty={empty}>
      {(rows) => <PagedTable {...table} rows={rows} pageSize={rows.length} />}
    </List>
  );
}
