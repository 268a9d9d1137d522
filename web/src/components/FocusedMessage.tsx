import { Text } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";

const focus = (node: HTMLElement | null): void => node?.focus();

/** Words that appear in place of the button just pressed. They take the focus that it had. */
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
