import { Paper, Text } from "@mantine/core";
import type { ReactElement } from "react";

import { TextLink } from "./TextLink";

/** One entry of a description list. */
export function Fact({ name, value, to }: { name: string; value: string; to?: string }): ReactElement {
  return (
    <Paper withBorder p="lg">
      <Text component="dt" c="dimmed">
        {to ? <TextLink to={to}>{name}</TextLink> : name}
      </Text>
      <Text component="dd" size="lg" fw={600}>
        {value}
      </Text>
    </Paper>
  );
}
