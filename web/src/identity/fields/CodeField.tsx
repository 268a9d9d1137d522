import { TextInput, type TextInputProps } from "@mantine/core";
import type { ReactElement } from "react";

/** A one-time code. It is a single input, not one per digit, so that pasting, autofill and screen readers work. */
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
