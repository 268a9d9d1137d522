import { IconKey } from "@tabler/icons-react";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import type { SignInMethods } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { EditableRow, Section } from "../../components/Section";
import { NewPasswordField } from "../fields/NewPasswordField";
import { PasswordField } from "../fields/PasswordField";
import { useProfile } from "../useProfile";

export function PasswordSection({ methods: { password } }: { methods: SignInMethods }): ReactElement {
  return (
    <Section title="Password" icon={IconKey}>
      <EditableRow
        name={password ? "You can sign in with a password." : "You have no password."}
        action={password ? "Change password" : "Add a password"}
        form={(close) => <PasswordForm close={close} hasPassword={password} />}
      />
    </Section>
  );
}

function PasswordForm({ close, hasPassword }: CloseProps & { hasPassword: boolean }): ReactElement {
  const { user } = useProfile();
  const change = useRefetchingMutation(
    (field: FieldReader) => {
      const body = { currentPassword: field("currentPassword"), newPassword: field("newPassword") };
      return unwrap(api.POST("/api/auth/change-password", { body }));
    },
    () => close("Your password is saved, and your other devices are signed out."),
  );
  return (
    <Form action="Save password" mutation={change} fields={["newPassword"]} cancel={close}>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly name="email" autoComplete="username" value={user.email} />
      {hasPassword && <PasswordField name="currentPassword" label="Current password" />}
      <NewPasswordField
        name="newPassword"
        label="New password"
        known={[user.email, user.fullName]}
        error={fieldError(change.error, "newPassword")}
      />
    </Form>
  );
}
