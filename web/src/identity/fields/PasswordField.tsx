import { PasswordInput, type PasswordInputProps } from "@mantine/core";
import type { ReactElement } from "react";

export function PasswordField(props: PasswordInputProps): ReactElement {
  return (
    <PasswordInput
      name="password"
      label="Password"
      autoComplete="current-password"
      required
      withAsterisk={false}
      // Mantine hides this button from the keyboard and from screen readers.
      visibilityToggleButtonProps={{ "aria-label": "Show what I typed", "aria-hidden": false, tabIndex: 0 }}
      {...props}
    />
  );
}
