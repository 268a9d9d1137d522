import { Stack, TextInput } from "@mantine/core";
import { useState, type ReactElement } from "react";

import type { Plan, PlanId } from "../../api/types";
import { Notice } from "../../components/Notice";
import { formatCount } from "../../format";
import { formatPrice } from "../labels";
import { fits, parseUnitCount, smallestPlanFor } from "../planFit";
import { PlanPicker } from "../PlanPicker";
import { orderedPlan, orderedUnits } from "../purchase/order";
import { CheckoutForm } from "./CheckoutForm";

type Props = { items: Plan[]; trialDays: number; checkoutAvailable: boolean };

/** Asks how many units there are, suggests the plan, and takes the order. */
export function Order({ items: plans, trialDays, checkoutAvailable }: Props): ReactElement | null {
  const [typed, setTyped] = useState(() => orderedUnits.get() ?? "");
  const [pickedId, setPickedId] = useState(() => orderedPlan.get());
  const pick = (id: PlanId | undefined): void => {
    orderedPlan.set(id);
    setPickedId(id);
  };

  const units = parseUnitCount(typed);
  const suggested = smallestPlanFor(plans, units ?? 1);
  const chosen = plans.find((plan) => plan.id === pickedId && fits(plan, units ?? 1)) ?? suggested;
  if (!chosen || !suggested) {
    return null;
  }
  const advice = units
    ? `For ${formatCount(units, "unit")} we suggest ${suggested.name}, at ${formatPrice(suggested)} a ${suggested.interval}.`
    : "Count each home, condo or lot, and we will suggest a plan.";
  return (
    <Stack gap="lg">
      <TextInput
        label="How many units are there?"
        inputMode="numeric"
        autoComplete="off"
        styles={{ wrapper: { maxWidth: "12rem" } }}
        value={typed}
        onChange={({ currentTarget: { value } }) => {
          setTyped(value);
          orderedUnits.set(value);
          if (parseUnitCount(value)) pick(undefined);
        }}
        description={advice}
        descriptionProps={{ "aria-live": "polite", mt: "xs" }}
        error={typed.trim() !== "" && !units && "Enter one whole number, such as 48."}
        inputWrapperOrder={["label", "input", "error", "description"]}
      />
      <PlanPicker plans={plans} units={units} chosen={chosen.id} choose={pick} />
      {checkoutAvailable ? (
        <CheckoutForm plan={chosen} trialDays={trialDays} units={units} />
      ) : (
        <Notice tone="warning">We are not taking new subscriptions just now. Please check back soon.</Notice>
      )}
    </Stack>
  );
}
