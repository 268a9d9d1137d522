import { Alert, Button, Group, Text } from "@mantine/core";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, type ReactElement } from "react";
import { useSearchParams } from "react-router";

import { api } from "../../api/api";
import { isTransient, unwrap } from "../../api/problem";
import { PRIVATE } from "../../api/queryClient";
import type { Subscription } from "../../api/types";
import { useFirstLoad } from "../../api/useFirstLoad";
import { ExportRecordsRow } from "../../components/ExportRecordsRow";
import { Fact } from "../../components/Fact";
import { Failure } from "../../components/Failure";
import { Heading } from "../../components/Heading";
import { Section } from "../../components/Section";
import { Waiting } from "../../components/Waiting";
import { formatDate } from "../../format";
import { statusNames } from "../labels";
import { plansQuery, subscriptionQuery } from "../queries";
import { useCheckoutStatus } from "../useCheckoutStatus";
import { Resubscribe } from "./Resubscribe";

// Stripe's portal can send the user back before its webhook reaches us, so the page polls.
const pollInterval = 5_000;

function nextDate(billing: Subscription): [name: string, date: string | null] {
  if (billing.grantedUntil) return ["Free until", billing.grantedUntil];
  if (billing.status === "archived") return ["Ended on", billing.endedAt];
  if (billing.cancelAt) return ["Ends on", billing.cancelAt];
  if (billing.graceEndsAt) return [billing.status === "past_due" ? "Pay by" : "Read-only since", billing.graceEndsAt];
  if (billing.subscriptionStatus === "trialing") return ["Free trial ends", billing.trialEndsAt];
  return ["Next payment", billing.status === "active" ? billing.currentPeriodEnd : null];
}

export default function BillingPage(): ReactElement {
  const queryClient = useQueryClient();
  const subscription = useQuery({ ...subscriptionQuery, refetchInterval: pollInterval });
  const { data: billing, error, refetch } = subscription;
  const offer = useQuery(plansQuery);
  const plans = offer.data?.items;
  const waiting = useFirstLoad(subscription, offer);
  const checkout = useCheckoutStatus(useSearchParams()[0].get("session_id"));
  const checkoutPending = checkout.isLoading || (checkout.data?.status === "pending" && !checkout.data.payment);

  useEffect(() => {
    if (checkout.data) {
      void queryClient.invalidateQueries({ queryKey: [PRIVATE] });
    }
  }, [checkout.data, queryClient]);

  const [dateName, date] = billing ? nextDate(billing) : ["", null];
  return (
    <>
      <Heading>Billing</Heading>
      {waiting && <Waiting />}
      <Failure error={error} retry={isTransient(error) ? refetch : undefined} />
      {checkoutPending && <Alert>We are confirming your payment. There is no need to pay again.</Alert>}
      {checkout.data?.status === "active" && billing?.status === "active" && (
        <Alert>Welcome back. Everything is as you left it.</Alert>
      )}
      {!waiting && billing && (
        <>
          <dl className="columns facts">
            <Fact name="Plan" value={plans?.find(({ id }) => id === billing.plan)?.name ?? "…"} />
            <Fact name="Status" value={statusNames[billing.status]} />
            {date && <Fact name={dateName} value={formatDate(date)} />}
            <Fact
              name="Units used"
              value={`${billing.unitsUsed}${billing.unitLimit === null ? ", with no limit" : ` of ${billing.unitLimit}`}`}
            />
          </dl>
          {!billing.canManage ? (
            <Text c="dimmed">Your president and treasurer look after the subscription.</Text>
          ) : billing.status !== "archived" && billing.subscriptionStatus !== "canceled" ? (
            <ManageSubscription
              paymentUrl={billing.paymentUrl}
              needsBankConfirmation={billing.payment === "needs_action"}
            />
          ) : (
            plans &&
            !checkoutPending &&
            billing.payment !== "processing" && <Resubscribe plans={plans} last={billing.plan} />
          )}
          {billing.canManage && billing.status === "archived" && (
            <Section title="Your records">
              <ExportRecordsRow />
            </Section>
          )}
        </>
      )}
    </>
  );
}

function ManageSubscription({
  paymentUrl,
  needsBankConfirmation,
}: {
  paymentUrl?: string;
  needsBankConfirmation: boolean;
}): ReactElement {
  const portal = useMutation({
    mutationFn: () => unwrap(api.POST("/api/billing/portal")),
    onSuccess: ({ url }) => location.assign(url),
  });
  return (
    <>
      <Text c="dimmed">
        Change your plan or card, see invoices, or cancel. This opens Stripe, our payment provider.
      </Text>
      <Group>
        {paymentUrl && (
          <Button component="a" href={paymentUrl}>
            {needsBankConfirmation ? "Confirm the payment" : "Pay the bill"}
          </Button>
        )}
        <Button variant={paymentUrl ? "default" : "filled"} loading={portal.isPending} onClick={() => portal.mutate()}>
          Manage subscription
        </Button>
      </Group>
      <Failure error={portal.error} />
    </>
  );
}
