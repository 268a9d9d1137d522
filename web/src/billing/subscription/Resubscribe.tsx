import { Stack, Title } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Plan, PlanId } from "../../api/types";
import { Form, type FieldReader } from "../../components/Form";
import { fits, smallestPlanFor } from "../planFit";
import { PlanPicker } from "../PlanPicker";

export function Resubscribe({ plans, last, units }: { plans: Plan[]; last: PlanId; units: number }): ReactElement {
  const [picked, choose] = useState(last);
  const planId = (plans.find((plan) => plan.id === picked && fits(plan, units)) ?? smallestPlanFor(plans, units))?.id;
  const checkout = useMutation<{ url: string }, Error, FieldReader>({
    mutationFn: () => unwrap(api.POST("/api/billing/resubscribe", { body: { planId: planId ?? last } })),
    onSuccess: ({ url }) => location.assign(url),
  });
  return (
    <Stack component="section">
      <Title order={2}>Choose a plan</Title>
      <Form action="Continue to payment" mutation={checkout}>
        <PlanPicker plans={plans} units={units} chosen={planId ?? last} choose={choose} />
      </Form>
    </Stack>
  );
}
