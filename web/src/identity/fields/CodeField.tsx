import { TextInput, type TextInputProps } from "@mantine/core";
import type { ReactElement } from "react";

/** One box and not six, so that pasting, autofill and screen readers all work. */
export function CodeField(props: TextInputProps): ReactElement {
  return (
    <TextInput
      name="token"
      label="Code from your authenticator app"
      autoComplete="one-time-code"
      inputMode="numeric"
      spellCheck={false}
      required
      withAsterisk={false}
      {...props}
    />
  );
}
