import { Paper, Text } from "@mantine/core";
import type { ReactElement } from "react";

/** Shown in place of an empty list, to say how to add to it. */
export function EmptyState({ title, children }: { title: string; children: string }): ReactElement {
  return (
    <Paper className="empty" withBorder p="xl">
      <Text fw={600}>{title}</Text>
      <Text c="dimmed" maw={520} mx="auto">
        {children}
      </Text>
    </Paper>
  );
}
