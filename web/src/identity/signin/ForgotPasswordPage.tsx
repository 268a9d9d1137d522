import { Text } from "@mantine/core";
import { IconKey } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useLocation } from "react-router";

import { fieldError, unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import { EmailField } from "../../components/EmailField";
import { Form, type FieldReader } from "../../components/Form";
import { Notice } from "../../components/Notice";
import { Panel } from "../../components/Panel";
import { readHistoryState } from "../../historyState";

export default function ForgotPasswordPage(): ReactElement {
  const typed = readHistoryState(useLocation().state, "email");
  const ask = useMutation({
    mutationFn: (field: FieldReader) =>
      unwrap(publicApi.POST("/api/auth/forgot-password", { body: { email: field("email") } })),
  });
  return (
    <Panel title="Reset your password" icon={IconKey}>
      <Text>We will email you a link to choose a new one.</Text>
      <Form action="Send the link" mutation={ask} fields={["email"]}>
        <EmailField defaultValue={typed} error={fieldError(ask.error, "email")} />
        {ask.isSuccess && (
          <Notice tone="good">If that address has an account, the link is on its way. It works for an hour.</Notice>
        )}
      </Form>
    </Panel>
  );
}
