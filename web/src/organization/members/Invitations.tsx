import { Button, Stack, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Invitation } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { FocusedMessage } from "../../components/FocusedMessage";
import { List } from "../../components/List";
import { Row } from "../../components/Section";
import { formatDate } from "../../format";
import { roleNames } from "../labels";
import { invitationsQuery } from "../queries";
import { useOrg } from "../useOrg";

export function Invitations(): ReactElement {
  const { data, error, refetch } = useQuery(invitationsQuery);
  const [withdrawn, setWithdrawn] = useState<Invitation>();
  const invited = data?.items ?? [];
  // Once the address is invited again, the message that its invitation was withdrawn is out of date.
  if (invited.some(({ id, email }) => email === withdrawn?.email && id !== withdrawn.id)) {
    setWithdrawn(undefined);
  }
  return (
    <>
      <Failure error={error} retry={refetch} />
      {invited.length > 0 && (
        <Stack gap="xs">
          <Title order={2}>Invited</Title>
          <List label="Invited" items={invited}>
            {(invitation) => <InvitationRow invitation={invitation} gone={() => setWithdrawn(invitation)} />}
          </List>
        </Stack>
      )}
      {withdrawn && (
        <FocusedMessage key={withdrawn.id}>
          <strong>The invitation to {withdrawn.email} is withdrawn. Its link no longer works.</strong>
        </FocusedMessage>
      )}
    </>
  );
}

function InvitationRow({
  invitation: { id, email, role, expired, expiresAt },
  gone,
}: {
  invitation: Invitation;
  gone: () => void;
}): ReactElement {
  const { can, grantableRoles } = useOrg();
  const params = { path: { id } };
  const resend = useRefetchingMutation(() => unwrap(api.POST("/api/org/invitations/{id}/resend", { params })));
  const revoke = useRefetchingMutation(() => unwrap(api.DELETE("/api/org/invitations/{id}", { params })), gone);
  const state = expired
    ? "The link has expired"
    : `${resend.isSuccess ? "Sent again. " : ""}Open until ${formatDate(expiresAt)}`;

  return (
    <Stack gap="xs" aria-live="polite">
      <Row name={email} detail={`${roleNames[role]} · ${state}`}>
        {can("invite") && grantableRoles.includes(role) && (
          <>
            <Button
              variant="default"
              aria-label={`Send again to ${email}`}
              loading={resend.isPending}
              onClick={() => resend.mutate()}
            >
              Send again
            </Button>
            <Button
              variant="default"
              aria-label={`Withdraw the invitation to ${email}`}
              loading={revoke.isPending}
              onClick={() => revoke.mutate()}
            >
              Withdraw
            </Button>
          </>
        )}
      </Row>
      <Failure error={resend.error ?? revoke.error} />
    </Stack>
  );
}
