import type { ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import type { Role } from "../../api/types";
import { useChange } from "../../api/useChange";
import { EmailField } from "../../components/EmailField";
import { Form, type Fields } from "../../components/Form";
import type { Closes } from "../../components/Section";
import { RoleField } from "./RoleField";

export function InviteForm({ close, cancel }: Closes & { cancel?: () => void }): ReactElement {
  const invite = useChange(
    (field: Fields) =>
      unwrap(api.POST("/api/org/invitations", { body: { email: field("email"), role: field("role") as Role } })),
    ({ email }) => close(`We emailed an invitation to ${email}.`),
  );
  return (
    <Form action="Send invitation" mutation={invite} fields={["email"]} cancel={cancel}>
      <EmailField label="Their email" autoComplete="off" error={fieldError(invite.error, "email")} />
      <RoleField initial="member_at_large" />
    </Form>
  );
}
