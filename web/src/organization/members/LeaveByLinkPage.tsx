import { Button, Text } from "@mantine/core";
import { IconCircleCheck, IconDoorExit } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";
import { unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import { Form, type FieldReader } from "../../components/Form";
import { Panel } from "../../components/Panel";
import { TextLink } from "../../components/TextLink";
import { useLinkToken } from "../../identity/useLinkToken";

/** Leaving needs a click, so that a mail scanner that opens the link does not remove the member. */
export default function LeaveByLinkPage(): ReactElement {
  const token = useLinkToken();
  const leave = useMutation<unknown, Error, FieldReader>({
    mutationFn: () => unwrap(publicApi.POST("/api/organizations/leave", { body: { token } })),
  });

  if (leave.isSuccess) {
    return (
      <Panel title="You have left the association" icon={IconCircleCheck}>
        <Text>Your account is still yours. To delete it too, sign in and go to Settings.</Text>
        <Button component={Link} to="/login">
          Sign in
        </Button>
      </Panel>
    );
  }
  return (
    <Panel title="Leave the association" icon={IconDoorExit} tone="danger">
      <Text>
        You will no longer be a member of the association named in the email, and will need a new invitation to come
        back.
      </Text>
      <Form action="Leave the association" mutation={leave} danger />
      {leave.error && <TextLink to="/login">Sign in to get a new link</TextLink>}
    </Panel>
  );
}
