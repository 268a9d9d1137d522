import { Button, Paper } from "@mantine/core";
import { useState, type ReactElement, type ReactNode } from "react";

type Props<T> = {
  label: string;
  items: T[];
  /** How many to show at first, and to add at each click. */
  pageSize?: number;
  children: (item: T) => ReactNode;
};

/** Rows with a rule between them. Unlike a table, they wrap on a phone. */
export function List<T extends { id: string | number }>(props: Props<T>): ReactElement | null {
  const { label, items, pageSize = 100, children } = props;
  const [pages, setPages] = useState(1);
  const hidden = items.length - pages * pageSize;
  if (items.length === 0) {
    return null;
  }
  return (
    <>
      <Paper component="ul" className="list" aria-label={label} withBorder>
        {items.slice(0, pages * pageSize).map((item) => (
          <li key={item.id}>{children(item)}</li>
        ))}
      </Paper>
      {hidden > 0 && (
        <Button variant="default" onClick={() => setPages(pages + 1)}>
          Show {Math.min(hidden, pageSize)} more{hidden > pageSize && `, of ${hidden.toLocaleString("en-US")}`}
        </Button>
      )}
    </>
  );
}
