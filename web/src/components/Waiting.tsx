import { Center, Loader, VisuallyHidden } from "@mantine/core";
import type { ReactElement } from "react";

export function Waiting(): ReactElement {
  return (
    <Center py="xl" role="status">
      <Loader />
      <VisuallyHidden>Loading</VisuallyHidden>
    </Center>
  );
}
