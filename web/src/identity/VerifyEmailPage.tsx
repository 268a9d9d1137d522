import { Button, Text } from "@mantine/core";
import { IconCircleCheck, IconMail } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import type { Profile } from "../api/types";
import { useRefetchingMutation } from "../api/useRefetchingMutation";
import { Form, type FieldReader } from "../components/Form";
import { Panel } from "../components/Panel";
import { TextLink } from "../components/TextLink";
import { refresh } from "../session/refresh";
import { useLinkToken } from "./useLinkToken";
import { useProfile } from "./useProfile";

export default function VerifyEmailPage(): ReactElement {
  const token = useLinkToken();
  const { user } = useProfile();
  const verify = useRefetchingMutation<Profile, FieldReader>(() =>
    unwrap(api.POST("/api/auth/verify-email", { body: { token } })),
  );
  // Confirming the address can give access to an organization, which takes effect only with a new access token.
  const { mutate: renew } = useMutation({ mutationFn: refresh });

  if (verify.data) {
    return (
      <Panel title="Your address is confirmed" icon={IconCircleCheck}>
        <Text>
          You sign in as {verify.data.user.email}. Any account that you linked under Settings still works too.
        </Text>
        <Button component={Link} to="/dashboard" onClick={() => renew()}>
          Go to the dashboard
        </Button>
      </Panel>
    );
  }
  return (
    <Panel title="Confirm your address" icon={IconMail}>
      <Text>You are signed in as {user.email}. Confirm that you received this link at an address of your own.</Text>
      <Form action="Confirm address" mutation={verify} />
      {verify.error && <TextLink to="/settings">Ask for a new link under Settings</TextLink>}
    </Panel>
  );
}
