import { Checkbox, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useNavigate } from "react-router";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { useChange } from "../api/useChange";
import { Form, type Fields } from "../components/Form";
import { EditableRow, Section } from "../components/Section";
import { refresh } from "../session/refresh";
import { useProfile } from "../session/useProfile";
import { useOrg } from "./useOrg";

export function LeaveSection(): ReactElement {
  const org = useOrg();
  const navigate = useNavigate();
  const close = useChange<unknown, Fields>(
    () => unwrap(api.POST("/api/org/close")),
    () => void navigate("/billing"),
  );

  if (org.counts.members === 1 && org.can("govern")) {
    return (
      <Section title="Close the association">
        <EditableRow
          name="You are its only member. Closing ends the subscription and keeps the records."
          action="Close association"
          form={(cancel) => (
            <Form action="Close the association" mutation={close} cancel={cancel} danger>
              <Text>
                It closes at once, with no refund for the rest of the month. You can still download its records, or
                subscribe again.
              </Text>
              <Checkbox required label="I want to close it now." />
            </Form>
          )}
        />
      </Section>
    );
  }
  return (
    <Section title="Leave the association">
      <LeaveRow />
    </Section>
  );
}

/** Needs nothing of the association, so it works for someone who cannot open it. */
export function LeaveRow(): ReactElement {
  const { user } = useProfile();
  const navigate = useNavigate();
  const leave = useMutation<unknown, Error, Fields>({
    mutationFn: () => unwrap(api.DELETE("/api/org/members/{userId}", { params: { path: { userId: user.id } } })),
    onSuccess: async () => {
      await refresh();
      await navigate("/dashboard");
    },
  });

  return (
    <EditableRow
      name="You keep your account, and any other association."
      action="Leave"
      form={(cancel) => (
        <Form action="Leave the association" mutation={leave} cancel={cancel} danger>
          <Text>You will need a new invitation to come back.</Text>
        </Form>
      )}
    />
  );
}
