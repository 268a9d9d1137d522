import { Button } from "@mantine/core";
import type { ReactElement } from "react";

import { ApiError } from "../api/problem";
import { Notice } from "./Notice";

type Props = {
  error: Error | null;
  retry?: () => unknown;
};

export function Failure({ error, retry }: Props): ReactElement | null {
  if (!error) {
    return null;
  }
  const again = retry && (
    <Button variant="default" onClick={() => void retry()}>
      Try again
    </Button>
  );
  return (
    <Notice tone="danger" actions={again}>
      {error instanceof ApiError ? error.message : "Something went wrong. Please reload the page."}
    </Notice>
  );
}
