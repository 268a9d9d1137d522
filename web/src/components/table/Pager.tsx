import { Button, Text } from "@mantine/core";
import type { ReactElement } from "react";

import { formatNumber } from "../../format";
import classes from "./table.module.css";

type Props = { label: string; page: number; pages: number; turnTo: (page: number) => void };

export function Pager({ label, page, pages, turnTo }: Props): ReactElement {
  return (
    <nav className={classes.pager} aria-label={`Pages of ${label}`}>
      <Text c="dimmed" mr="auto" role="status">
        Page {formatNumber(page + 1)} of {formatNumber(pages)}
      </Text>
      {page > 0 && (
        <Button variant="default" onClick={() => turnTo(page - 1)}>
          Previous
        </Button>
      )}
      {page < pages - 1 && (
        <Button variant="default" onClick={() => turnTo(page + 1)}>
          Next
        </Button>
      )}
    </nav>
  );
}
