import { Alert, Paper, Stack, Text, TextInput, Title } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { fieldError, unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";
import { plansQuery } from "../api/queries";
import type { Plan, PlanId } from "../api/types";
import { EmailField } from "../components/EmailField";
import { Failure } from "../components/Failure";
import { Form, type Fields } from "../components/Form";
import { Heading } from "../components/Heading";
import { PlanPicker } from "../components/PlanPicker";
import { Waiting } from "../components/Waiting";
import { buyerEmail } from "../session/memory";
import { priceOf } from "../words";

export function PricingPage(): ReactElement {
  const { data: offer, error, isPending, refetch } = useQuery(plansQuery);
  const [chosenId, choose] = useState<PlanId>("starter");
  const chosen = offer?.items.find((plan) => plan.id === chosenId);

  return (
    <Stack gap="xl">
      <Stack gap="xs" ta="center">
        <Heading>Clear books for your association</Heading>
        <Text size="lg" c="dimmed">
          Choose by the number of homes you look after. Everything else is the same on every plan.
        </Text>
      </Stack>
      {isPending && <Waiting />}
      <Failure error={error} retry={refetch} />
      {offer && <PlanPicker plans={offer.items} chosen={chosenId} choose={choose} />}
      {offer?.checkoutAvailable === false && (
        <Alert color="yellow">We are not taking new subscriptions just now. Please check back soon.</Alert>
      )}
      {offer?.checkoutAvailable && chosen && <CheckoutForm plan={chosen} trialDays={offer.trialDays} />}
    </Stack>
  );
}

function CheckoutForm({ plan, trialDays }: { plan: Plan; trialDays: number }): ReactElement {
  const checkout = useMutation({
    mutationFn: async (field: Fields) => {
      const body = { planId: plan.id, email: field("email"), businessName: field("businessName") };
      const { url } = await unwrap(publicApi.POST("/api/billing/create-checkout-session", { body }));
      buyerEmail.set(body.email);
      location.assign(url);
    },
  });
  const trial = trialDays > 0 ? `, after a free ${trialDays}-day trial` : "";

  return (
    <Paper withBorder p="lg" maw={480} w="100%" mx="auto">
      <Title order={2} mb="md">
        Start with {plan.name}
      </Title>
      <Form action="Continue to payment" mutation={checkout} fields={["businessName", "email"]}>
        <TextInput
          name="businessName"
          label="Association name"
          autoComplete="organization"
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
        {priceOf(plan)} a {plan.interval}
        {trial}. Payment is handled by Stripe.
      </Text>
    </Paper>
  );
}
