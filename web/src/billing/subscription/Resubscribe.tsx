import { Stack, Title } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Plan, PlanId } from "../../api/types";
import { Form, type FieldReader } from "../../components/Form";
import { PlanPicker } from "../PlanPicker";

export function Resubscribe({ plans, last }: { plans: Plan[]; last: PlanId }): ReactElement {
  const [planId, choose] = useState(last);
  const checkout = useMutation<{ url: string }, Error, FieldReader>({
    mutationFn: () => unwrap(api.POST("/api/billing/resubscribe", { body: { planId } })),
    onSuccess: ({ url }) => location.assign(url),
  });
  return (
    <Stack>
      <Title order={2}>Choose a plan</Title>
      <Form action="Continue to payment" mutation={checkout}>
        <PlanPicker plans={plans} chosen={planId} choose={choose} />
      </Form>
    </Stack>
  );
}
