import { Paper, Text } from "@mantine/core";
import type { ReactElement } from "react";

/** One entry of a description list. */
export function Fact({ name, value }: { name: string; value: string }): ReactElement {
  return (
    <Paper withBorder p="lg">
      <Text component="dt" c="dimmed">
        {name}
      </Text>
      <Text component="dd" size="lg" fw={600}>
        {value}
      </Text>
    </Paper>
  );
}
