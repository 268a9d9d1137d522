import { Progress, Stack, Text, type PasswordInputProps } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useDeferredValue, useState, type ReactElement } from "react";

import { PasswordField } from "./PasswordField";

type Props = PasswordInputProps & {
  /** Words that an attacker would try first, such as the person's address. */
  known?: string[];
};

/** A password field with a strength meter. The meter is only advice: the server decides what it accepts. */
export function NewPasswordField({ known = [], ...props }: Props): ReactElement {
  const [typed, setTyped] = useState("");
  const password = useDeferredValue(typed);
  // The meter's dictionaries are large, so they load in the background while the form is already usable.
  const { data: meter } = useQuery({
    queryKey: ["strength"],
    queryFn: () => import("./passwordStrength"),
    staleTime: Infinity,
  });
  const strength = password ? meter?.strengthOf(password, known) : undefined;

  return (
    <Stack gap="xs">
      <PasswordField
        autoComplete="new-password"
        description="At least 8 characters. A few unrelated words work well."
        onChange={(event) => setTyped(event.currentTarget.value)}
        {...props}
      />
      <Progress aria-label="Strength" value={strength?.percent ?? 0} color={strength?.color} />
      <Text c="dimmed" aria-live="polite" mih="1.5em">
        {strength?.verdict}
      </Text>
    </Stack>
  );
}
