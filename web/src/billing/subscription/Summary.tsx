import { Button, Divider, Text } from "@mantine/core";
import type { ReactElement } from "react";

import type { Invoice, Plan, Subscription } from "../../api/types";
import { Buttons } from "../../components/Buttons";
import { Card } from "../../components/Card";
import { Fact } from "../../components/Fact";
import { Failure } from "../../components/Failure";
import { Notice } from "../../components/Notice";
import { formatDate } from "../../format";
import { formatExpiry, formatMethod } from "../labels";
import { formatMoney, formatRate, intervalFor } from "../prices";
import { StatusTag } from "../StatusTag";
import { UnitUsage } from "../UnitUsage";
import { ComingChange } from "./ComingChange";
import { lacksMethod, nextDue, outlookOf } from "./outlook";
import { usePortal } from "./usePortal";

type Props = { billing: Subscription; invoices?: Invoice[] };

/** The card that answers what will be charged, when and to what, with whatever needs doing about that. */
export function Summary({ billing, invoices, plans, live }: Props & { plans?: Plan[]; live: boolean }): ReactElement {
  const plan = plans?.find(({ id }) => id === billing.plan);
  const method = billing.paymentMethod;
  return (
    <Card title={outlookOf(billing, invoices)}>
      <dl className="columns" style={{ "--column": "8rem" }}>
        {plan && <Fact name="Plan">{plan.name}</Fact>}
        {plan && live && intervalFor(plan, billing.interval) === (billing.interval ?? "month") && (
          <Fact name="List price">{formatRate(plan, billing.interval)}</Fact>
        )}
        <Fact name="Status">
          <StatusTag status={billing.status} />
        </Fact>
        {billing.subscriptionStatus === "trialing" && billing.trialEndsAt && method && (
          <Fact name="Free trial ends">{formatDate(billing.trialEndsAt, "medium")}</Fact>
        )}
        <Fact name="Units used">
          <UnitUsage used={billing.unitsUsed} limit={billing.unitLimit} />
        </Fact>
      </dl>
      {method?.expiring && method.expiresAt && (
        <Notice tone="warning" role="status">
          The {formatMethod(method)} is good only through {formatExpiry(method.expiresAt)}. Replace it under How you
          pay, so that no payment fails.
        </Notice>
      )}
      <ComingChange billing={billing} plans={plans} />
      {!billing.canManage && <Text c="dimmed">Your president and treasurer look after the subscription.</Text>}
      {billing.canManage && live && <Manage billing={billing} invoices={invoices} />}
    </Card>
  );
}

function advice(billing: Subscription): string {
  if (billing.cancelAt) {
    return "To keep the subscription after all, go to Stripe, our payment provider.";
  }
  if (!lacksMethod(billing)) {
    return "To cancel, or to correct the name and address on your invoices, go to Stripe, our payment provider.";
  }
  const amount = billing.nextAmountCents ? formatMoney(billing.nextAmountCents, billing.currency) : "your plan’s price";
  return billing.status === "read_only"
    ? `Add a card or a bank account on Stripe, our payment provider. We then charge ${amount}, and everything is as you left it.`
    : `We charge ${amount} then, if you have added a way to pay. Otherwise your association becomes read-only until you do.`;
}

function Manage({ billing, invoices }: Props): ReactElement {
  const portal = usePortal();
  const payAt = billing.paymentUrl ?? nextDue(invoices)?.url;
  const adding = lacksMethod(billing);
  return (
    <>
      <Divider my="xs" />
      {!payAt && <Text c="dimmed">{advice(billing)}</Text>}
      <Buttons>
        {payAt && (
          <Button component="a" href={payAt}>
            {billing.payment === "needs_action" ? "Confirm the payment" : "Pay the bill"}
          </Button>
        )}
        <Button
          variant={adding && !payAt ? "filled" : "default"}
          loading={portal.isPending}
          onClick={() => portal.mutate()}
        >
          {adding ? "Add a way to pay" : "Manage subscription"}
        </Button>
      </Buttons>
      <Failure error={portal.error} />
    </>
  );
}
