import type { BillingInterval, OrgStatus, PaymentMethod, PlanId } from "../api/types";

export const statusNames: Record<OrgStatus, string> = {
  provisioning: "Being set up",
  active: "Active",
  past_due: "Payment overdue",
  read_only: "Read-only",
  archived: "Ended",
  suspended: "Suspended",
};

export const planNames: Record<PlanId, string> = {
  starter: "Starter",
  professional: "Professional",
  enterprise: "Enterprise",
};

/** Such as "Starter, billed yearly". */
export function formatChoice({ planId, interval }: { planId: PlanId; interval: BillingInterval }): string {
  return `${planNames[planId]}, billed ${interval}ly`;
}

const brandNames: Record<string, string> = {
  amex: "American Express",
  diners: "Diners Club",
  discover: "Discover",
  jcb: "JCB",
  mastercard: "Mastercard",
  unionpay: "UnionPay",
  visa: "Visa",
};

/** Follows "the", as in "the Visa ending in 4242". */
export function formatMethod({ type, brand = "", last4 }: PaymentMethod): string {
  if (!last4) return type === "link" ? "Link account" : "saved payment method";
  return `${type === "card" ? (brandNames[brand] ?? "card") : `${brand || "bank"} account`} ending in ${last4}`;
}

/** The month that is printed on a card, which is the one that ends at `expiresAt`. */
export function formatExpiry(expiresAt: string): string {
  const lastMoment = new Date(Date.parse(expiresAt) - 1);
  return lastMoment.toLocaleDateString("en-US", { month: "long", year: "numeric", timeZone: "UTC" });
}
