import { Text } from "@mantine/core";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Member, Role } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { RemovableForm } from "../../components/RemovableForm";
import { memberName } from "../labels";
import { RoleField } from "./RoleField";

export function EditMember({ member, close }: CloseProps & { member: Member }): ReactElement {
  const name = memberName(member);
  const params = { path: { userId: member.userId } };
  const change = useRefetchingMutation(
    (field: FieldReader) =>
      unwrap(api.PATCH("/api/org/members/{userId}", { params, body: { role: field("role") as Role } })),
    () => close(`Saved the role of ${name}.`),
  );
  const remove = useRefetchingMutation<unknown, FieldReader>(
    () => unwrap(api.DELETE("/api/org/members/{userId}", { params })),
    () => close(`Removed ${name} from the association.`),
  );
  return (
    <RemovableForm
      action="Remove from the association"
      warning={`${name} will lose access at once, and any invitations that they sent will be withdrawn.`}
      remove={remove}
    >
      <Form action="Save role" mutation={change} cancel={close}>
        {member.email && <Text c="dimmed">Signs in as {member.email}</Text>}
        <RoleField initial={member.role} />
      </Form>
    </RemovableForm>
  );
}
