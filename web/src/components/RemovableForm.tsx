import { Anchor } from "@mantine/core";
import { useState, type ReactElement, type ReactNode } from "react";

import { useRefetchingMutation } from "../api/useRefetchingMutation";
import { FocusedMessage } from "./FocusedMessage";
import { Form, type FieldReader } from "./Form";

type Props = { action: string; warning: string; remove: () => Promise<unknown>; children: ReactNode };

/** Adds a remove link below a form. Clicking it replaces the form with a confirmation. */
export function RemovableForm({ action, warning, remove, children }: Props): ReactElement {
  const [asking, setAsking] = useState<boolean>();
  const mutation = useRefetchingMutation<unknown, FieldReader>(remove);
  return asking ? (
    <Form action={action} mutation={mutation} cancel={() => setAsking(false)} danger>
      <FocusedMessage role="alert">{warning}</FocusedMessage>
    </Form>
  ) : (
    <>
      {children}
      <Anchor
        component="button"
        autoFocus={asking === false}
        c="var(--mantine-color-error)"
        py={4}
        mr="auto"
        onClick={() => setAsking(true)}
      >
        {action}
      </Anchor>
    </>
  );
}
