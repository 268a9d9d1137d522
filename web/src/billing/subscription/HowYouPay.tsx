import { Button, Divider, Text } from "@mantine/core";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import type { Subscription } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Card } from "../../components/Card";
import { EmailField } from "../../components/EmailField";
import { Failure } from "../../components/Failure";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { EditableRow, Row } from "../../components/Section";
import { formatCount } from "../../format";
import { formatExpiry, formatMethod } from "../labels";
import { usePortal } from "./usePortal";

type Props = { billing: Subscription };

export function HowYouPay({ billing }: Props): ReactElement {
  const portal = usePortal();
  const { paymentMethod: method, billingEmail, billingEmailChosen } = billing;
  const expiry = method?.expiresAt ? `, good through ${formatExpiry(method.expiresAt)}` : "";
  // The billing email comes with the payment method, so until it has come neither is known.
  const none = billingEmail ? "None on file" : "Kept at Stripe, our payment provider";
  return (
    <Card title="How you pay">
      <Row name="Card or bank account" detail={method ? `The ${formatMethod(method)}${expiry}` : none}>
        <Button
          variant="default"
          aria-label="Change the card or bank account"
          loading={portal.isPending}
          onClick={() => portal.mutate()}
        >
          Change
        </Button>
      </Row>
      <Failure error={portal.error} />
      <CollectionRow billing={billing} />
      <Divider />
      <EditableRow
        name="Billing email"
        detail={
          billingEmail
            ? `${billingEmail} gets the invoices${billingEmailChosen ? "." : ". When officers change, so does this."}`
            : "Where the invoices go."
        }
        action="Change"
        actionLabel="Change the billing email"
        form={(close) => <BillingEmailForm billing={billing} close={close} />}
      />
    </Card>
  );
}

function CollectionRow({ billing }: Props): ReactElement | null {
  const { collection, invoiceDays, canPayByInvoice } = billing;
  const byInvoice = collection === "invoice";
  if (!byInvoice && !invoiceDays) {
    return null;
  }
  const action = byInvoice ? "Pay automatically" : "Pay by invoice";
  return (
    <>
      <Divider />
      {byInvoice || canPayByInvoice ? (
        <EditableRow
          name="Payments"
          detail={byInvoice ? "You get an invoice, and pay it by check or online." : "Charged automatically."}
          action={action}
          form={(close) => <CollectionForm billing={billing} close={close} />}
        />
      ) : (
        <Row name="Payments" detail="Charged automatically. After your first payment, you can switch to invoices." />
      )}
    </>
  );
}

function CollectionForm({ billing, close }: Props & CloseProps): ReactElement {
  const toInvoice = billing.collection !== "invoice";
  const save = useRefetchingMutation<Subscription, FieldReader>(
    () => unwrap(api.PATCH("/api/billing/subscription", { body: { collection: toInvoice ? "invoice" : "automatic" } })),
    () => close(toInvoice ? "From now on, you get an invoice to pay." : "From now on, you are charged automatically."),
  );
  const method = billing.paymentMethod ? formatMethod(billing.paymentMethod) : "card or bank account";
  return (
    <Form action={toInvoice ? "Switch to invoices" : "Switch to automatic payments"} mutation={save} cancel={close}>
      <Text>
        {toInvoice
          ? `At each renewal we send an invoice to ${billing.billingEmail ?? "your billing email"}, due in ${formatCount(billing.invoiceDays ?? 0, "day")}. Pay it by check or online. Nothing is charged to the ${method}.`
          : `At each renewal we charge the ${method}.`}
      </Text>
      <Text c="dimmed">An invoice that has already been issued stays as it is.</Text>
    </Form>
  );
}

function BillingEmailForm({ billing, close }: Props & CloseProps): ReactElement {
  const save = useRefetchingMutation(
    (field: FieldReader) =>
      unwrap(api.PATCH("/api/billing/subscription", { body: { billingEmail: field("billingEmail") } })),
    ({ billingEmail }) => close(`Invoices now go to ${billingEmail ?? "whoever can pay"}.`),
  );
  return (
    <Form action="Save" mutation={save} fields={["billingEmail"]} cancel={close}>
      <EmailField
        name="billingEmail"
        label="Billing email"
        description="It can be anyone’s, such as your bookkeeper’s. Leave it empty, and invoices go to your president or treasurer, whoever that is at the time."
        required={false}
        defaultValue={billing.billingEmailChosen ? billing.billingEmail : ""}
        error={fieldError(save.error, "billingEmail")}
      />
    </Form>
  );
}
