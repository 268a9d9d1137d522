import { Anchor, Text } from "@mantine/core";
import { useState, type ReactElement, type ReactNode } from "react";

import { useChange } from "../api/useChange";
import { Form, type Fields } from "./Form";

type Props = { action: string; warning: string; remove: () => Promise<unknown>; children: ReactNode };

/** Offers removal below a form, and asks once more in the form's place. */
export function Remove({ action, warning, remove, children }: Props): ReactElement {
  const [asking, setAsking] = useState(false);
  const mutation = useChange<unknown, Fields>(remove);
  return asking ? (
    <Form action={action} mutation={mutation} cancel={() => setAsking(false)} danger>
      <Text role="alert" tabIndex={-1} ref={(node) => node?.focus()}>
        {warning}
      </Text>
    </Form>
  ) : (
    <>
      {children}
      <Anchor component="button" c="var(--mantine-color-error)" py={4} onClick={() => setAsking(true)}>
        {action}
      </Anchor>
    </>
  );
}
