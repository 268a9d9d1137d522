import { Alert, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import type { PlanId } from "../../api/types";
import { Failure } from "../../components/Failure";
import { Heading } from "../../components/Heading";
import { Waiting } from "../../components/Waiting";
import { PlanPicker } from "../PlanPicker";
import { plansQuery } from "../queries";
import { CheckoutForm } from "./CheckoutForm";
import { IncludedFeatures } from "./IncludedFeatures";
import { orderedPlan } from "./order";
import { PricingFaq } from "./PricingFaq";

export function PricingPage(): ReactElement {
  const { data: offer, error, isPending, refetch } = useQuery(plansQuery);
  const [chosenId, setChosenId] = useState(() => orderedPlan.get());
  const chosen = offer?.items.find((plan) => plan.id === chosenId) ?? offer?.items[0];
  const choose = (id: PlanId): void => {
    orderedPlan.set(id);
    setChosenId(id);
  };
  return (
    <Stack gap="xl">
      <Stack className="hero" gap="xs" ta="center">
        <Heading>Clear books for your association</Heading>
        <Text size="lg" c="dimmed">
          Accounting for volunteer boards. Choose by the number of homes that you look after.
        </Text>
      </Stack>
      {isPending && <Waiting />}
      <Failure error={error} retry={refetch} />
      {offer && chosen && (
        <>
          <PlanPicker plans={offer.items} chosen={chosen.id} choose={choose} />
          <div className="columns halves">
            {offer.checkoutAvailable ? (
              <CheckoutForm plan={chosen} trialDays={offer.trialDays} />
            ) : (
              <Alert color="yellow">We are not taking new subscriptions just now. Please check back soon.</Alert>
            )}
            <IncludedFeatures />
          </div>
          <PricingFaq />
        </>
      )}
    </Stack>
  );
}
