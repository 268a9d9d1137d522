import { Button, Text, TextInput } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import { Card } from "../../components/Card";
import { Form, type FieldReader } from "../../components/Form";
import { useDrawer, type CloseProps } from "../../components/FormDrawer";
import { Row } from "../../components/Section";
import { formatDateTime } from "../../format";
import { startSession } from "../../session/store";
import type { Association } from "../types";

export function VisitCard({ id, supportAccessUntil: until }: Association): ReactElement {
  const [drawer, open] = useDrawer();
  const title = "Look at its pages";
  return (
    <Card title="Support visit">
      {until ? (
        <Row name={`Its president allows a look until ${formatDateTime(until)}.`}>
          <Button onClick={() => open({ title, form: (close) => <VisitForm id={id} close={close} /> })}>{title}</Button>
        </Row>
      ) : (
        <Text c="dimmed">You can see its own pages only while its president allows it, on their Association page.</Text>
      )}
      {drawer}
    </Card>
  );
}

function VisitForm({ id, close }: CloseProps & { id: string }): ReactElement {
  const visit = useMutation({
    mutationFn: (field: FieldReader) =>
      unwrap(
        api.POST("/api/operator/organizations/{id}/view", {
          params: { path: { id } },
          body: { reason: field("reason") },
        }),
      ),
    onSuccess: startSession,
  });
  return (
    <Form action="Look for five minutes" mutation={visit} cancel={close} fields={["reason"]}>
      <Text>You will see what a viewer sees, and cannot change or download anything.</Text>
      <TextInput
        name="reason"
        label="Reason"
        description="The board sees it, with your name."
        required
        withAsterisk={false}
        autoComplete="off"
        error={fieldError(visit.error, "reason")}
      />
    </Form>
  );
}
