import { Progress } from "@mantine/core";
import type { ReactElement } from "react";

import { formatNumber } from "../format";

/** How much of the plan's unit limit is used. */
export function UnitUsage({ used, limit }: { used: number; limit: number | null }): ReactElement {
  if (limit === null) {
    return <>{formatNumber(used)}, with no limit</>;
  }
  return (
    <>
      {formatNumber(used)} of {formatNumber(limit)}
      <Progress
        aria-hidden
        mt="xxs"
        value={Math.min(100, (100 * used) / limit)}
        color={used < limit ? "var(--accent)" : "var(--warning)"}
      />
    </>
  );
}
