import { Paper, Stack } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";

import { Heading } from "./Heading";

/** A narrow card with a heading, for a page that holds a single form or message. */
export function Panel({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <Paper withBorder p="lg" maw={480} w="100%" mx="auto">
      <Stack>
        <Heading>{title}</Heading>
        {children}
      </Stack>
    </Paper>
  );
}
