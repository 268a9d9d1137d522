import { IconUser } from "@tabler/icons-react";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { EmailField } from "../../components/EmailField";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { EditableRow, Section } from "../../components/Section";
import { NameField } from "../fields/NameField";
import { useProfile } from "../useProfile";

export function ProfileSection(): ReactElement {
  const { user } = useProfile();
  return (
    <Section title="Profile" icon={IconUser}>
      <EditableRow
        name={user.fullName || "No name yet"}
        action="Change name"
        form={(close) => <NameForm action="Save name" done={() => close()} cancel={close} />}
      />
      <EditableRow name={user.email} action="Change email" form={(close) => <EmailForm close={close} />} />
    </Section>
  );
}

export function NameForm({
  action,
  done,
  cancel,
}: {
  action: string;
  done: () => void;
  cancel?: () => void;
}): ReactElement {
  const { user } = useProfile();
  const rename = useRefetchingMutation(
    (field: FieldReader) => unwrap(api.PATCH("/api/auth/profile", { body: { fullName: field("fullName") } })),
    done,
  );
  return (
    <Form action={action} mutation={rename} fields={["fullName"]} cancel={cancel}>
      <NameField defaultValue={user.fullName} error={fieldError(rename.error, "fullName")} />
    </Form>
  );
}

function EmailForm({ close }: CloseProps): ReactElement {
  const move = useRefetchingMutation(
    (field: FieldReader) => unwrap(api.POST("/api/auth/change-email", { body: { email: field("email") } })),
    () => close("We sent a link to the new address. Nothing changes until you open it."),
  );
  return (
    <Form action="Send a confirmation link" mutation={move} fields={["email"]} cancel={close}>
      <EmailField label="New email" error={fieldError(move.error, "email")} />
    </Form>
  );
}
