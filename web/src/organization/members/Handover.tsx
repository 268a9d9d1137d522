import { Alert, Button, Group, NativeSelect, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Member, Role } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/Section";
import { formatDate } from "../../format";
import { useProfile } from "../../identity/useProfile";
import { membersQuery } from "../queries";
import { useOrg } from "../useOrg";
import { RoleField } from "./RoleField";

export function HandoverForm({ candidates, close }: CloseProps & { candidates: Member[] }): ReactElement {
  const offer = useRefetchingMutation(
    (field: FieldReader) =>
      unwrap(api.POST("/api/org/handover", { body: { userId: field("userId"), nextRole: field("role") as Role } })),
    () => close(),
  );
  return (
    <Form action="Offer the presidency" mutation={offer} cancel={close}>
      <Text>We will email them. You stay president until they accept.</Text>
      <NativeSelect
        name="userId"
        label="Next president"
        data={candidates.map(({ userId, fullName, email }) => ({ value: userId, label: `${fullName} (${email})` }))}
      />
      <RoleField label="Your role afterwards" initial="member_at_large" />
    </Form>
  );
}

/** Shows a pending offer of the presidency to its recipient and to the current president. */
export function HandoverNotice(): ReactElement | null {
  const { handover, can } = useOrg();
  const { user } = useProfile();
  const members = useQuery({ ...membersQuery, enabled: handover !== undefined }).data?.items;
  const accept = useRefetchingMutation(() => unwrap(api.POST("/api/org/handover/accept")));
  const cancel = useRefetchingMutation(() => unwrap(api.DELETE("/api/org/handover")));
  const mine = handover?.toUserId === user.id;

  if (accept.isSuccess && !handover) {
    return <Alert>You are now president. Check under Billing whose card pays for the subscription.</Alert>;
  }
  if (!handover || !members || !(mine || can("govern"))) {
    return null;
  }
  const nameOf = (id: string): string => members.find(({ userId }) => userId === id)?.fullName || "A member";
  return (
    <Alert role="status">
      <Stack gap="xs">
        <Text>
          {mine
            ? `${nameOf(handover.fromUserId)} asks you to take over as president. You would look after the members and the subscription.`
            : `${nameOf(handover.toUserId)} has been offered the presidency, and has until ${formatDate(handover.expiresAt)} to accept.`}
        </Text>
        <Group gap="xs">
          {mine && (
            <Button loading={accept.isPending} onClick={() => accept.mutate()}>
              Accept the presidency
            </Button>
          )}
          <Button variant="default" loading={cancel.isPending} onClick={() => cancel.mutate()}>
            {mine ? "Decline" : "Withdraw the offer"}
          </Button>
        </Group>
        <Failure error={accept.error ?? cancel.error} />
      </Stack>
    </Alert>
  );
}
