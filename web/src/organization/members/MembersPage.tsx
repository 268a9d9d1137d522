import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Member, Role } from "../../api/types";
import { useFirstLoad } from "../../api/useFirstLoad";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { Form, type FieldReader } from "../../components/Form";
import { Heading } from "../../components/Heading";
import { List } from "../../components/List";
import { RemovableForm } from "../../components/RemovableForm";
import { EditableRow, Row, type CloseProps } from "../../components/Section";
import { Toolbar, type Tool } from "../../components/Toolbar";
import { Waiting } from "../../components/Waiting";
import { formatCount } from "../../format";
import { useProfile } from "../../identity/useProfile";
import { roleNames } from "../labels";
import { invitationsQuery, membersQuery } from "../queries";
import { useOrg } from "../useOrg";
import { HandoverForm, HandoverNotice } from "./Handover";
import { Invitations } from "./Invitations";
import { InviteForm } from "./InviteForm";
import { RoleField } from "./RoleField";

export default function MembersPage(): ReactElement {
  const { can, counts } = useOrg();
  const memberList = useQuery(membersQuery);
  const { data, error, refetch } = memberList;
  const waiting = useFirstLoad(memberList, useQuery({ ...invitationsQuery, enabled: can("see_invitations") }));
  const members = data?.items ?? [];
  const candidates = members.filter(({ role }) => role !== "president");

  const tools: Tool[] = [];
  if (can("invite")) {
    tools.push({ name: "Invite a member", main: true, form: (close) => <InviteForm close={close} cancel={close} /> });
  }
  if (can("govern") && candidates.length > 0) {
    tools.push({
      name: "Hand over the presidency",
      form: (close) => <HandoverForm candidates={candidates} close={close} />,
    });
  }
  return (
    <>
      <div>
        <Heading>Members</Heading>
        <Text c="dimmed">{formatCount(counts.members, "member")} can sign in to this association.</Text>
      </div>
      {waiting ? (
        <Waiting />
      ) : (
        <>
          <HandoverNotice />
          {tools.length > 0 && <Toolbar tools={tools} />}

          <Failure error={error} retry={refetch} />
          <List label="Members" items={members.map((member) => ({ ...member, id: member.userId }))}>
            {(member) => <MemberRow member={member} />}
          </List>
          {can("see_invitations") && <Invitations />}
        </>
      )}
    </>
  );
}

function MemberRow({ member }: { member: Member }): ReactElement {
  const { can, grantableRoles } = useOrg();
  const self = useProfile().user.id === member.userId;
  const name = member.fullName || member.email || "A member who has yet to sign in";
  const twoStep = member.mfaEnabled !== undefined && `Two-step verification ${member.mfaEnabled ? "on" : "off"}`;
  const detail = [roleNames[member.role], member.email, twoStep].filter(Boolean).join(" · ");
  const row = { name: self ? `${name} (you)` : name, detail };

  if (self || !can("manage_members") || !grantableRoles.includes(member.role)) {
    return <Row {...row} />;
  }
  return (
    <EditableRow
      {...row}
      action="Change"
      actionLabel={`Change ${member.email}`}
      form={(close) => (
        <RemovableForm
          action="Remove from the association"
          warning={`${name} will lose access at once, and any invitations that they sent will be withdrawn.`}
          remove={() =>
            unwrap(api.DELETE("/api/org/members/{userId}", { params: { path: { userId: member.userId } } }))
          }
        >
          <RoleForm member={member} close={close} />
        </RemovableForm>
      )}
    />
  );
}

function RoleForm({ member: { userId, fullName, email, role }, close }: CloseProps & { member: Member }): ReactElement {
  const change = useRefetchingMutation(
    (field: FieldReader) =>
      unwrap(
        api.PATCH("/api/org/members/{userId}", { params: { path: { userId } }, body: { role: field("role") as Role } }),
      ),
    () => close(),
  );
  return (
    <Form action="Save role" mutation={change} cancel={close}>
      <RoleField label={`Role of ${fullName || email}`} initial={role} />
    </Form>
  );
}
