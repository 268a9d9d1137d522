import { Alert, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useLocation, useNavigate } from "react-router";

import { fieldError, unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";
import { EmailField } from "../components/EmailField";
import { Form, type Fields } from "../components/Form";
import { Panel } from "../components/Panel";
import { PasswordField } from "../components/PasswordField";
import { TextLink } from "../components/TextLink";
import { stateText } from "../session/navigation";
import { startSession, useSessionStore } from "../session/store";

export default function LoginPage(): ReactElement {
  const notice = useSessionStore((state) => state.notice);
  const next = stateText(useLocation().state, "next") ?? "/dashboard";
  const navigate = useNavigate();
  const login = useMutation({
    mutationFn: async (field: Fields) => {
      const body = { email: field("email"), password: field("password") };
      const result = await unwrap(publicApi.POST("/api/auth/login", { body }));
      if (!("accessToken" in result)) {
        throw new Error("The server asked for a second factor, which this page does not know.");
      }
      startSession(result);
      await navigate(next, { replace: true });
    },
  });

  return (
    <Panel title="Sign in">
      {notice && login.isIdle && <Alert>{notice}</Alert>}
      <Form action="Sign in" mutation={login} fields={["email", "password"]}>
        <EmailField autoComplete="username" error={fieldError(login.error, "email")} />
        <PasswordField error={fieldError(login.error, "password")} />
      </Form>
      <Text c="dimmed">
        Paid, but never chose a password? <TextLink to="/resend-activation">Get a new activation link</TextLink>
      </Text>
    </Panel>
  );
}
