import { Button, Divider } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import { useState, type ReactElement, type ReactNode } from "react";

import { FocusedMessage } from "./FocusedMessage";
import { Form, type FormMutation } from "./Form";

type Props = { action: string; warning: string; remove: FormMutation; children: ReactNode };

/** Adds a remove button below a form. Pressing it shows a confirmation in the form's place. */
export function RemovableForm({ action, warning, remove, children }: Props): ReactElement {
  const [asking, setAsking] = useState<boolean>();
  return (
    <>
      {/* Hidden and not unmounted, so that canceling brings back what was typed. */}
      <div hidden={asking}>{children}</div>
      {asking ? (
        <Form action={action} mutation={remove} cancel={() => setAsking(false)} danger>
          <FocusedMessage role="alert">{warning}</FocusedMessage>
        </Form>
      ) : (
        <>
          <Divider mt="xs" />
          <Button
            variant="default"
            c="var(--danger)"
            mr="auto"
            leftSection={<IconTrash />}
            autoFocus={asking === false}
            onClick={() => setAsking(true)}
          >
            {action}
          </Button>
        </>
      )}
    </>
  );
}
