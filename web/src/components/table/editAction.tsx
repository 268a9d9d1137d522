import { Button } from "@mantine/core";

import type { TableProps } from "./PagedTable";

/** An Edit button for each row to which `nameOf` gives a name. */
export function editAction<T>(
  nameOf: (row: T) => string | undefined,
  edit: (row: T, title: string) => void,
): TableProps<T>["actions"] {
  return {
    width: "6rem",
    render: (row) => {
      const name = nameOf(row);
      return (
        name && (
          <Button variant="subtle" aria-label={`Edit ${name}`} onClick={() => edit(row, `Edit ${name}`)}>
            Edit
          </Button>
        )
      );
    },
  };
}
