import { Button, Stack, Text, Title } from "@mantine/core";
import type { ReactElement } from "react";

import type { Plan, PlanId } from "../../api/types";
import { Failure } from "../../components/Failure";
import { Notice } from "../../components/Notice";
import { Tag } from "../../components/Tag";
import { formatCount } from "../../format";
import { fits, smallestPlanFor } from "../planFit";
import { FitTag, PlanSummary } from "../PlanPicker";
import classes from "../PlanPicker.module.css";
import { usePortal } from "./usePortal";

type Props = { plans: Plan[]; current: PlanId; units: number };

/** Says which plans fit before the user goes to Stripe's portal, which knows nothing of units. */
export function ChangePlan({ plans, current, units }: Props): ReactElement {
  const portal = usePortal();
  const outgrown = plans.some((plan) => plan.id === current && !fits(plan, units));
  const advised = outgrown ? smallestPlanFor(plans, units) : undefined;
  return (
    <Stack component="section" aria-label="Plans">
      <div>
        <Title order={2}>Plans</Title>
        <Text c="dimmed">You confirm a change of plan on Stripe, which shows what it costs first.</Text>
      </div>
      {advised && (
        <Notice tone="warning" role="status">
          Your plan is too small for {formatCount(units, "unit")}. <strong>{advised.name}</strong> has room for them.
        </Notice>
      )}
      <ul className="columns">
        {plans.map((plan) => (
          <li key={plan.id} className={classes.plan} data-highlighted={plan === advised || undefined}>
            <PlanSummary plan={plan} />
            {plan.id === current ? (
              <Tag tone={outgrown ? "warning" : "good"}>Your plan</Tag>
            ) : fits(plan, units) ? (
              <Button
                variant={plan === advised ? "filled" : "default"}
                disabled={portal.isPending}
                onClick={() => portal.mutate()}
              >
                Change to {plan.name}
              </Button>
            ) : (
              <FitTag plan={plan} plans={plans} units={units} />
            )}
          </li>
        ))}
      </ul>
      <Failure error={portal.error} />
    </Stack>
  );
}
