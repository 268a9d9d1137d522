import { Group, Paper, Radio, Text } from "@mantine/core";
import type { ReactElement } from "react";

import type { Plan, PlanId } from "../api/types";
import { formatPrice, formatUnitLimit } from "./labels";

type Props = { plans: Plan[]; chosen: PlanId; choose: (id: PlanId) => void };

export function PlanPicker({ plans, chosen, choose }: Props): ReactElement {
  return (
    <fieldset className="columns" aria-label="Plan">
      {plans.map((plan) => (
        <PlanCard key={plan.id} plan={plan} chosen={plan.id === chosen} choose={() => choose(plan.id)} />
      ))}
    </fieldset>
  );
}

function PlanCard({ plan, chosen, choose }: { plan: Plan; chosen: boolean; choose: () => void }): ReactElement {
  return (
    <Paper component="label" className="plan" withBorder p="lg">
      <Group component="span" justify="space-between">
        <Text component="span" size="xl" fw={700}>
          {plan.name}
        </Text>
        <Radio name="plan" size="md" checked={chosen} onChange={choose} />
      </Group>
      <Text component="span" display="block" c="dimmed">
        <Text component="span" fz={36} fw={700} c="bright">
          {formatPrice(plan)}
        </Text>{" "}
        a {plan.interval}
      </Text>
      <Text component="span">{formatUnitLimit(plan)}</Text>
    </Paper>
  );
}
