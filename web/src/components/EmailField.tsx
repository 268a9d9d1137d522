import { TextInput, type TextInputProps } from "@mantine/core";
import type { ReactElement } from "react";

export function EmailField(props: TextInputProps): ReactElement {
  return (
    <TextInput name="email" type="email" label="Email" autoComplete="email" required withAsterisk={false} {...props} />
  );
}
