import { TextInput, type TextInputProps } from "@mantine/core";
import type { ReactElement } from "react";

/**
 * Used in place of type="email", with which browsers reject some addresses that the server accepts, such as one
 * pasted with an invisible character. These attributes bring up the same keyboard and leave validation to the server.
 */
export const emailInput = {
  inputMode: "email",
  autoCapitalize: "none",
  autoCorrect: "off",
  spellCheck: false,
} as const;

export function EmailField(props: TextInputProps): ReactElement {
  return (
    <TextInput
      name="email"
      {...emailInput}
      label="Email"
      autoComplete="email"
      required
      withAsterisk={false}
      {...props}
    />
  );
}
