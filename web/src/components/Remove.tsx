import { Anchor } from "@mantine/core";
import { useState, type ReactElement, type ReactNode } from "react";

import { useChange } from "../api/useChange";
import { Form, type Fields } from "./Form";
import { Notice } from "./Notice";

type Props = { action: string; warning: string; remove: () => Promise<unknown>; children: ReactNode };

/** Offers removal below a form, and asks once more in the form's place. */
export function Remove({ action, warning, remove, children }: Props): ReactElement {
  const [asking, setAsking] = useState<boolean>();
  const mutation = useChange<unknown, Fields>(remove);
  return asking ? (
    <Form action={action} mutation={mutation} cancel={() => setAsking(false)} danger>
      <Notice role="alert">{warning}</Notice>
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
