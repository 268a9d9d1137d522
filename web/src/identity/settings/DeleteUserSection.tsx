import { Checkbox } from "@mantine/core";
import { IconTrash } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { Form, type FieldReader } from "../../components/Form";
import { EditableRow, Section } from "../../components/Section";
import { endSession } from "../../session/store";
import { LastKeeperNotice } from "./LastKeeperNotice";

export function DeleteUserSection(): ReactElement {
  const remove = useMutation<unknown, Error, FieldReader>({
    mutationFn: () => unwrap(api.DELETE("/api/auth/profile")),
    onSuccess: () => endSession("Your account has been deleted."),
  });
  return (
    <Section title="Delete your account" icon={IconTrash} danger>
      <EditableRow
        name="Your associations keep their records."
        action="Delete account"
        form={(close) => (
          <Form action="Delete my account for good" mutation={remove} cancel={close} danger>
            <LastKeeperNotice />
            <Checkbox required label="I understand that this cannot be undone." />
          </Form>
        )}
      />
    </Section>
  );
}
