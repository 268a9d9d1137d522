import type { ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import type { Role } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { EmailField } from "../../components/EmailField";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { storedValue } from "../../session/storage";
import { RoleField } from "./RoleField";

// Boards invite people in batches, so the role stays as it was chosen until it is changed again.
const lastRole = storedValue("sessionStorage", "ledgeriq.invitedRole");

export function InviteForm({ close, cancel }: CloseProps & { cancel?: () => void }): ReactElement {
  const invite = useRefetchingMutation(
    (field: FieldReader) =>
      unwrap(api.POST("/api/org/invitations", { body: { email: field("email"), role: field("role") as Role } })),
    ({ email }) => close(`We emailed an invitation to ${email}.`),
  );
  return (
    <Form action="Send invitation" mutation={invite} fields={["email"]} cancel={cancel}>
      <EmailField label="Their email" autoComplete="off" error={fieldError(invite.error, "email")} />
      <RoleField initial={(lastRole.get() ?? "member_at_large") as Role} chosen={(role) => lastRole.set(role)} />
    </Form>
  );
}
