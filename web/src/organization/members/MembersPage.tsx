import { Group, Text } from "@mantine/core";
import { IconArrowsExchange, IconUserPlus } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import type { Member } from "../../api/types";
import { useFirstLoad } from "../../api/useFirstLoad";
import { Initials } from "../../components/Emblem";
import { Failure } from "../../components/Failure";
import { useDrawer } from "../../components/FormDrawer";
import { PageHeader } from "../../components/PageHeader";
import type { Column } from "../../components/table/column";
import { DataTable } from "../../components/table/DataTable";
import { editAction } from "../../components/table/editAction";
import { Tag } from "../../components/Tag";
import { Toolbar, type Tool } from "../../components/Toolbar";
import { Waiting } from "../../components/Waiting";
import { formatDate } from "../../format";
import { useProfile } from "../../identity/useProfile";
import { searchIn } from "../../search";
import { memberName, roleNames, roleRank } from "../labels";
import { invitationsQuery, membersQuery } from "../queries";
import { useOrg } from "../useOrg";
import { EditMember } from "./EditMember";
import { HandoverForm, HandoverNotice } from "./Handover";
import { Invitations } from "./Invitations";
import { InviteForm } from "./InviteForm";

const find = searchIn(({ fullName, email, role }: Member) => [fullName, email, roleNames[role]]);

const nameColumn: Column<Member> = { name: "Name", cell: (member) => <Person member={member} />, sortKey: memberName };
const roleColumn: Column<Member> = {
  name: "Role",
  width: "10rem",
  inlineOnCard: true,
  cell: ({ role }) => roleNames[role],
  sortKey: ({ role }) => roleRank(role),
};
const twoStepColumn: Column<Member> = {
  name: "Two-step",
  width: "8rem",
  leadOnCard: () => "Two-step",
  inlineOnCard: true,
  cell: ({ mfaEnabled }) => (mfaEnabled ? <Tag tone="good">On</Tag> : <Tag>Off</Tag>),
  sortKey: ({ mfaEnabled }) => Number(mfaEnabled),
};
const joinedColumn: Column<Member> = {
  name: "Joined",
  width: "9rem",
  minor: true,
  leadOnCard: () => "Joined",
  cell: ({ joinedAt }) => formatDate(joinedAt, "medium"),
  sortKey: ({ joinedAt }) => Date.parse(joinedAt),
};

export default function MembersPage(): ReactElement {
  const { can, counts, grantableRoles } = useOrg();
  const { user } = useProfile();
  const memberList = useQuery(membersQuery);
  const waiting = useFirstLoad(memberList, useQuery({ ...invitationsQuery, enabled: can("see_invitations") }));
  const members = memberList.data?.items;
  const [drawer, open] = useDrawer();
  const edit = editAction<Member>(
    (member) => (member.userId !== user.id && grantableRoles.includes(member.role) ? memberName(member) : undefined),
    (member, title) => open({ title, form: (close) => <EditMember member={member} close={close} /> }),
  );

  const handOver: Tool = {
    title: "Hand over the presidency",
    icon: IconArrowsExchange,
    form: (close) => <HandoverForm close={close} />,
  };
  const invite: Tool = {
    title: "Invite someone",
    icon: IconUserPlus,
    main: true,
    form: (close) => <InviteForm close={close} cancel={close} />,
  };
  const tools = [...(can("govern") && counts.members > 1 ? [handOver] : []), ...(can("invite") ? [invite] : [])];

  return (
    <>
      <PageHeader title="People" about="Everyone who can sign in to this association.">
        {tools.length > 0 && <Toolbar tools={tools} />}
      </PageHeader>
      {waiting ? (
        <Waiting />
      ) : (
        <>
          <HandoverNotice />
          <Failure error={memberList.error} retry={memberList.refetch} />
          {members && (
            <DataTable
              label="People"
              noun="person"
              rows={members}
              rowKey={({ userId }) => userId}
              columns={[
                nameColumn,
                roleColumn,
                ...(members.some(({ mfaEnabled }) => mfaEnabled !== undefined) ? [twoStepColumn] : []),
                joinedColumn,
              ]}
              sortedBy="Role"
              search={{ label: "Find a person", find }}
              actions={can("manage_members") ? edit : undefined}
            />
          )}
          {can("see_invitations") && <Invitations />}
        </>
      )}
      {drawer}
    </>
  );
}

function Person({ member }: { member: Member }): ReactElement {
  const self = useProfile().user.id === member.userId;
  return (
    <Group gap="sm" wrap="nowrap">
      <Initials name={member.fullName || member.email} />
      <div>
        {memberName(member)}
        {self && " (you)"}
        {member.fullName && member.email && (
          <Text c="dimmed" fw={400}>
            {member.email}
          </Text>
        )}
      </div>
    </Group>
  );
}
