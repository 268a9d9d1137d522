import { Text } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";

const focus = (node: HTMLElement | null): void => node?.focus();

/** A message that replaces the button just pressed. It takes the focus, which would otherwise be lost. */
export function FocusedMessage({
  role = "status",
  children,
}: {
  role?: "status" | "alert";
  children: ReactNode;
}): ReactElement {
  return (
    <Text role={role} tabIndex={-1} ref={focus}>
      {children}
    </Text>
  );
}
