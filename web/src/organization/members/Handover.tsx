import { Button, NativeSelect, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { OrgDetails, Role } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { Notice } from "../../components/Notice";
import { Waiting } from "../../components/Waiting";
import { formatDate } from "../../format";
import { useProfile } from "../../identity/useProfile";
import { membersQuery } from "../queries";
import { useOrg } from "../useOrg";
import { RoleField } from "./RoleField";

export function HandoverForm({ close }: CloseProps): ReactElement {
  const { data, error, refetch } = useQuery(membersQuery);
  const candidates = data?.items.filter(({ role }) => role !== "president") ?? [];
  const offer = useRefetchingMutation(
    (field: FieldReader) =>
      unwrap(api.POST("/api/org/handover", { body: { userId: field("userId"), nextRole: field("role") as Role } })),
    () => close(),
  );
  if (!data) {
    return error ? <Failure error={error} retry={refetch} /> : <Waiting />;
  }
  if (candidates.length === 0) {
    return <Text>Everyone here is a president already. Invite the next one first.</Text>;
  }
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

/** The pending offer of the presidency, for its recipient and for the current president. */
export function usePendingHandover(): OrgDetails["handover"] {
  const { handover, can } = useOrg();
  const { user } = useProfile();
  return handover?.toUserId === user.id || can("govern") ? handover : undefined;
}

export function HandoverNotice(): ReactElement | null {
  const handover = usePendingHandover();
  const { user } = useProfile();
  const members = useQuery({ ...membersQuery, enabled: handover !== undefined }).data?.items;
  const accept = useRefetchingMutation(() => unwrap(api.POST("/api/org/handover/accept")));
  const cancel = useRefetchingMutation(() => unwrap(api.DELETE("/api/org/handover")));
  const mine = handover?.toUserId === user.id;

  if (accept.isSuccess && !handover) {
    return (
      <Notice tone="good">You are now president. Check under Billing whose card pays for the subscription.</Notice>
    );
  }
  if (!handover || !members) {
    return null;
  }
  const nameOf = (id: string): string => members.find(({ userId }) => userId === id)?.fullName || "Someone";
  const answers = (
    <>
      {mine && (
        <Button loading={accept.isPending} onClick={() => accept.mutate()}>
          Accept the presidency
        </Button>
      )}
      <Button variant="default" loading={cancel.isPending} onClick={() => cancel.mutate()}>
        {mine ? "Decline" : "Withdraw the offer"}
      </Button>
    </>
  );
  return (
    <>
      <Notice role="status" actions={answers}>
        {mine
          ? `${nameOf(handover.fromUserId)} asks you to take over as president. You would look after the people and the subscription.`
          : `${nameOf(handover.toUserId)} has been offered the presidency, and has until ${formatDate(handover.expiresAt)} to accept.`}
      </Notice>
      <Failure error={accept.error ?? cancel.error} />
    </>
  );
}
