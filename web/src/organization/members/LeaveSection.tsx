import { Button, Checkbox, Text } from "@mantine/core";
import { IconArchive, IconDoorExit } from "@tabler/icons-react";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link, useNavigate } from "react-router";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { subscriptionQuery } from "../../billing/queries";
import { Form, type FieldReader } from "../../components/Form";
import { EditableRow, Row, Section } from "../../components/Section";
import { formatDate } from "../../format";
import { LastKeeperNotice } from "../../identity/settings/LastKeeperNotice";
import { refresh } from "../../session/refresh";
import { membersQuery } from "../queries";
import { useOrg } from "../useOrg";

export function LeaveSection(): ReactElement {
  const org = useOrg();
  const navigate = useNavigate();
  const members = useQuery({ ...membersQuery, enabled: org.can("govern") });
  // This only spares the last president a refused request. The server enforces the rule.
  const alone = members.data?.items.filter(({ role }) => role === "president").length === 1;
  const paidUntil = useQuery(subscriptionQuery).data?.currentPeriodEnd;
  const close = useRefetchingMutation<unknown, FieldReader>(
    () => unwrap(api.POST("/api/org/close")),
    () => void navigate("/billing"),
  );

  if (org.counts.members === 1 && org.can("close")) {
    return (
      <Section title="Close the association" icon={IconArchive} danger>
        <EditableRow
          name="You are the only person in it. Closing ends the subscription and keeps the records."
          action="Close association"
          form={(cancel) => (
            <Form action="Close the association" mutation={close} cancel={cancel} danger>
              <Text>It closes at once. You can still download its records, or subscribe again.</Text>
              <Text>
                <strong>There is no refund</strong> for the time that you have paid for
                {paidUntil ? `, which runs until ${formatDate(paidUntil)}` : ""}. To keep that time, cancel under
                Billing instead.
              </Text>
              <Checkbox required label="I want to close it now." />
            </Form>
          )}
        />
      </Section>
    );
  }
  return (
    <Section title="Leave the association" icon={IconDoorExit} danger>
      {org.can("govern") && (alone || members.isPending) ? (
        <Row name="An association always needs a president, so hand over to someone else first.">
          <Button variant="default" component={Link} to="/members">
            Go to people
          </Button>
        </Row>
      ) : (
        <LeaveRow orgId={org.id} />
      )}
    </Section>
  );
}

/** Does not call useOrg, so it also works for a member who cannot open the organization. */
export function LeaveRow({ orgId }: { orgId: string }): ReactElement {
  const navigate = useNavigate();
  const leave = useMutation<unknown, Error, FieldReader>({
    mutationFn: () => unwrap(api.DELETE("/api/organizations/{id}/membership", { params: { path: { id: orgId } } })),
    onSuccess: async () => {
      await refresh();
      await navigate("/dashboard");
    },
  });

  return (
    <EditableRow
      name="You keep your account, and any other association."
      action="Leave"
      title="Leave the association"
      form={(cancel) => (
        <Form action="Leave the association" mutation={leave} cancel={cancel} danger>
          <LastKeeperNotice only={orgId} />
          <Text>You will need a new invitation to come back.</Text>
        </Form>
      )}
    />
  );
}
