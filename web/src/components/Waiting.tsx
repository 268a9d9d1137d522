import { Center, Loader, VisuallyHidden } from "@mantine/core";
import type { ReactElement } from "react";

export function Waiting(): ReactElement {
  return (
    <Center py="xxl" role="status">
      <Loader color="var(--accent)" />
      <VisuallyHidden>Loading</VisuallyHidden>
    </Center>
  );
}
