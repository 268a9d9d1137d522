import { Alert, Paper, Text, TextInput, Title } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { fieldError, unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import type { Plan } from "../../api/types";
import { EmailField } from "../../components/EmailField";
import { Form, type FieldReader } from "../../components/Form";
import { formatPrice } from "../labels";
import { buyerEmail, checkoutUrl, orderedOrgName, paidOrgName } from "./order";

export function CheckoutForm({ plan, trialDays }: { plan: Plan; trialDays: number }): ReactElement {
  const checkout = useMutation({
    mutationFn: async (field: FieldReader) => {
      const body = { planId: plan.id, email: field("email"), businessName: field("businessName") };
      const { url } = await unwrap(publicApi.POST("/api/billing/create-checkout-session", { body }));
      buyerEmail.set(body.email);
      orderedOrgName.set(body.businessName);
      checkoutUrl.set(url);
      location.assign(url);
    },
  });
  const trial = trialDays > 0 ? `, after a free ${trialDays}-day trial` : "";
  const paid = paidOrgName.get();
  return (
    <Paper withBorder p="lg">
      <Title order={2} mb="md">
        Start with {plan.name}
      </Title>
      {paid && (
        <Alert color="yellow" role="status" mb="md">
          We already have your order for <strong>{paid}</strong>, so look for our email. Go on only to start another
          association.
        </Alert>
      )}
      <Form action="Continue to payment" mutation={checkout} fields={["businessName", "email"]}>
        <TextInput
          name="businessName"
          label="Association name"
          autoComplete="organization"
          defaultValue={orderedOrgName.get()}
          required
          withAsterisk={false}
          error={fieldError(checkout.error, "businessName")}
        />
        <EmailField
          description="We send your activation link here."
          defaultValue={buyerEmail.get()}
          error={fieldError(checkout.error, "email")}
        />
      </Form>
      <Text c="dimmed" ta="center" mt="md">
        {formatPrice(plan)} a {plan.interval}
        {trial}. Cancel any time. You pay on Stripe, so we never see your card.
      </Text>
    </Paper>
  );
}
