import { Alert, Button } from "@mantine/core";
import type { ReactElement } from "react";

import { ApiError } from "../api/problem";

type Props = {
  error: Error | null;
  retry?: () => unknown;
};

export function Failure({ error, retry }: Props): ReactElement | null {
  if (!error) {
    return null;
  }
  return (
    <Alert color="red">
      <div>{error instanceof ApiError ? error.message : "Something went wrong. Please reload the page."}</div>
      {retry && (
        <Button variant="default" mt="sm" onClick={() => void retry()}>
          Try again
        </Button>
      )}
    </Alert>
  );
}
