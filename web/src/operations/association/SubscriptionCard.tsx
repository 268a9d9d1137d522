import { Anchor, Button, Text } from "@mantine/core";
import { IconCalendarPlus, IconRefresh } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Invoice } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { formatChoice } from "../../billing/labels";
import { formatMoney } from "../../billing/prices";
import { announce } from "../../components/announcement";
import { Card } from "../../components/Card";
import { Fact } from "../../components/Fact";
import { Failure } from "../../components/Failure";
import { useDrawer, type DrawerForm } from "../../components/FormDrawer";
import { Row } from "../../components/Section";
import { Toolbar } from "../../components/Toolbar";
import { formatDate } from "../../format";
import { actionForm } from "../ActionForm";
import classes from "../console.module.css";
import type { Association } from "../types";
import { inWords } from "../labels";
import { lastDay } from "./accessTools";

export function SubscriptionCard({ id, subscription: sub }: Association): ReactElement {
  const params = { path: { id } };
  const sync = useRefetchingMutation(
    () => unwrap(api.POST("/api/operator/organizations/{id}/sync", { params })),
    () => announce("Synced with Stripe."),
  );
  if (!sub) {
    return (
      <Card title="Subscription">
        <Text c="dimmed">It has never had one.</Text>
      </Card>
    );
  }
  const extend = actionForm({
    about: "Stripe charges nothing until the trial ends. Those who can pay are mailed.",
    button: "Extend it",
    inputs: [lastDay],
    send: (body, field) =>
      api.POST("/api/operator/organizations/{id}/extend-trial", { params, body: { ...body, until: field("until") } }),
    outcome: "The trial is extended.",
  });
  const inTrial = sub.status === "trialing" || sub.status === "paused";
  const [dateName, date] = sub.cancelAt
    ? ["Set to end", sub.cancelAt]
    : [inTrial ? "End of the trial" : "End of the period", inTrial ? sub.trialEndsAt : sub.periodEndsAt];
  const link = sub.stripeUrl && (
    <Anchor href={sub.stripeUrl} target="_blank" rel="noreferrer">
      Open in Stripe
    </Anchor>
  );
  return (
    <Card title="Subscription" aside={link}>
      <dl className={classes.facts}>
        <Fact name="At Stripe">{inWords(sub.status)}</Fact>
        <Fact name="Plan">{formatChoice({ planId: sub.plan, interval: sub.interval })}</Fact>
        {sub.monthlyCents !== undefined && <Fact name="Comes to">{formatMoney(sub.monthlyCents)} a month</Fact>}
        {date && <Fact name={dateName}>{formatDate(date)}</Fact>}
        <Fact name="Pays">{sub.collection === "invoice" ? "By invoice" : "Automatically"}</Fact>
        {sub.billingEmail && <Fact name="Billing email">{sub.billingEmail}</Fact>}
        <Fact name="Customer">{sub.customerId}</Fact>
        <Fact name="Subscription">{sub.id}</Fact>
      </dl>
      <UnpaidInvoices orgId={id} invoices={sub.unpaidInvoices} />
      <Failure error={sync.error} />
      <Toolbar tools={inTrial ? [{ title: "Extend the trial", icon: IconCalendarPlus, form: extend }] : []}>
        <Button variant="default" leftSection={<IconRefresh />} loading={sync.isPending} onClick={() => sync.mutate()}>
          Sync with Stripe
        </Button>
      </Toolbar>
    </Card>
  );
}

function UnpaidInvoices({ orgId, invoices }: { orgId: string; invoices: Invoice[] }): ReactElement {
  const [drawer, open] = useDrawer();
  const recording = ({ id: invoice, number, amountCents, currency }: Invoice): DrawerForm =>
    actionForm({
      about: `Stripe marks invoice ${number}, for ${formatMoney(amountCents, currency)}, as paid in full. That cannot be undone. Those who can pay are mailed.`,
      button: "Record it",
      send: (body) =>
        api.POST("/api/operator/organizations/{id}/mark-paid", {
          params: { path: { id: orgId } },
          body: { ...body, invoice },
        }),
      outcome: "The payment is recorded.",
    });
  return (
    <>
      {invoices.map((invoice) => (
        <Row
          key={invoice.id}
          name={`${formatMoney(invoice.amountCents, invoice.currency)} is unpaid`}
          detail={`Invoice ${invoice.number}, due ${formatDate(invoice.dueAt ?? invoice.issuedAt)}`}
        >
          <Button
            variant="default"
            aria-label={`Record a check for ${invoice.number}`}
            onClick={() => open({ title: "Record a check", form: recording(invoice) })}
          >
            Record a check
          </Button>
        </Row>
      ))}
      {drawer}
    </>
  );
}
