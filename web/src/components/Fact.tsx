import { Text } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";

/** One entry of a description list. */
export function Fact({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <div>
      <Text component="dt" c="dimmed">
        {name}
      </Text>
      <Text component="dd" fw={600}>
        {children}
      </Text>
    </div>
  );
}
