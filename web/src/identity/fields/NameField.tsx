import { TextInput, type TextInputProps } from "@mantine/core";
import type { ReactElement } from "react";

export function NameField(props: TextInputProps): ReactElement {
  return <TextInput name="fullName" label="Your name" autoComplete="name" required withAsterisk={false} {...props} />;
}
