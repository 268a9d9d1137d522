import { Button, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Invitation } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { announce } from "../../components/announcement";
import { Failure } from "../../components/Failure";
import type { Column } from "../../components/table/column";
import { DataTable } from "../../components/table/DataTable";
import { PagedTable } from "../../components/table/PagedTable";
import { Tag } from "../../components/Tag";
import { formatDate } from "../../format";
import { searchIn } from "../../search";
import { roleNames } from "../labels";
import { invitationsQuery } from "../queries";
import { useOrg } from "../useOrg";

const find = searchIn(({ email, role }: Invitation) => [email, roleNames[role]]);

// A shorter list is taken in at a glance, and needs no search.
const searchedFrom = 6;

const columns: Column<Invitation>[] = [
  {
    name: "Email",
    cell: ({ email, role }) => (
      <>
        {email}
        <Text c="dimmed">{roleNames[role]}</Text>
      </>
    ),
    sortKey: ({ email }) => email,
  },
  {
    name: "Open until",
    width: "9rem",
    leadOnCard: () => "Open until",
    cell: ({ expired, expiresAt }) => (expired ? <Tag tone="warning">Expired</Tag> : formatDate(expiresAt, "medium")),
    sortKey: ({ expiresAt }) => Date.parse(expiresAt),
  },
];

export function Invitations(): ReactElement {
  const { can, grantableRoles } = useOrg();
  const { data, error, refetch } = useQuery(invitationsQuery);
  if (!data?.items.length) {
    return <Failure error={error} retry={refetch} />;
  }
  const table = {
    label: "Invited",
    columns,
    rows: data.items,
    rowKey: ({ id }: Invitation) => id,
    actions: {
      width: "15rem",
      render: (invitation: Invitation) =>
        can("invite") && grantableRoles.includes(invitation.role) && <InvitationActions {...invitation} />,
    },
  };
  return (
    <Stack component="section" gap="sm" mt="xs">
      <Title order={2}>Invited</Title>
      <Failure error={error} retry={refetch} />
      {data.items.length < searchedFrom ? (
        <PagedTable {...table} />
      ) : (
        <DataTable {...table} noun="invitation" search={{ label: "Find an invitation", find }} />
      )}
    </Stack>
  );
}

function InvitationActions({ id, email }: Invitation): ReactElement {
  const params = { path: { id } };
  const resend = useRefetchingMutation(
    () => unwrap(api.POST("/api/org/invitations/{id}/resend", { params })),
    () => announce(`We emailed a new invitation to ${email}.`),
  );
  const revoke = useRefetchingMutation(
    () => unwrap(api.DELETE("/api/org/invitations/{id}", { params })),
    () => announce(`The invitation to ${email} is withdrawn. Its link no longer works.`),
  );
  return (
    <>
      <Button
        variant="subtle"
        aria-label={`Send again to ${email}`}
        loading={resend.isPending}
        onClick={() => resend.mutate()}
      >
        Send again
      </Button>
      <Button
        variant="subtle"
        aria-label={`Withdraw the invitation to ${email}`}
        loading={revoke.isPending}
        onClick={() => revoke.mutate()}
      >
        Withdraw
      </Button>
      <Failure error={resend.error ?? revoke.error} />
    </>
  );
}
