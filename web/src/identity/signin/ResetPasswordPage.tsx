import { Button, Text } from "@mantine/core";
import { IconKey, IconLinkOff } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { codeOf, fieldError, unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import { Form, type FieldReader } from "../../components/Form";
import { Panel } from "../../components/Panel";
import { pageAfterMailedLink } from "../../session/interrupted";
import { NewPasswordField } from "../fields/NewPasswordField";
import { useLinkToken } from "../useLinkToken";
import { SecondFactorStep } from "./SecondFactorStep";
import { useSignIn } from "./useSignIn";

export default function ResetPasswordPage(): ReactElement {
  const token = useLinkToken();
  const { mfaToken, proceed, restart } = useSignIn(pageAfterMailedLink("/dashboard"));
  const reset = useMutation({
    mutationFn: (field: FieldReader) =>
      unwrap(publicApi.POST("/api/auth/reset-password", { body: { token, password: field("password") } })),
    onSuccess: proceed,
  });

  if (mfaToken) {
    return (
      <SecondFactorStep mfaToken={mfaToken} proceed={proceed} restart={restart} note="Your new password is saved." />
    );
  }
  if (!token || codeOf(reset.error)?.startsWith("link_")) {
    return (
      <Panel title="This link no longer works" icon={IconLinkOff} tone="warning">
        <Text>
          A reset link works once, for an hour. If you have already chosen a new password with it, just sign in.
        </Text>
        <Button component={Link} to="/forgot-password">
          Get a new link
        </Button>
      </Panel>
    );
  }
  return (
    <Panel title="Choose a new password" icon={IconKey}>
      <Text>This also signs you out on every other device.</Text>
      <Form action="Save password" mutation={reset} fields={["password"]}>
        <NewPasswordField label="New password" error={fieldError(reset.error, "password")} />
      </Form>
    </Panel>
  );
}
