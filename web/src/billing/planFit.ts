import type { Plan } from "../api/types";

export function fits(plan: Pick<Plan, "unitLimit">, units: number): boolean {
  return plan.unitLimit === null || units <= plan.unitLimit;
}

/** The cheapest plan that holds so many units. */
export function smallestPlanFor(plans: Plan[], units: number): Plan | undefined {
  return plans.filter((plan) => fits(plan, units)).sort((a, b) => a.priceCents - b.priceCents)[0];
}

/** Reads a count as people type it, such as "1,200" or "179 units". Undefined for anything but one positive number. */
export function parseUnitCount(typed: string): number | undefined {
  const digits = /^[^\d.-]*(\d{1,3}(?:[, ]\d{3})+|\d+)\D*$/.exec(typed.normalize("NFKC"))?.[1];
  const count = Number(digits?.replace(/\D/g, ""));
  return Number.isSafeInteger(count) && count > 0 ? count : undefined;
}
