import type { Subscription } from "../../api/types";
import { formatDate } from "../../format";

/** The next thing that happens to the subscription, or else the last, as a headline. */
export function outlookOf(billing: Subscription): string {
  const dated = (words: string, date: string | null, otherwise: string): string =>
    date ? `${words} ${formatDate(date)}` : otherwise;

  if (billing.grantedUntil) return `Your access is free until ${formatDate(billing.grantedUntil)}`;
  if (billing.payment === "processing") return "The association’s bank payment is on its way";
  switch (billing.status) {
    case "archived":
      return dated("Your subscription ended on", billing.endedAt, "You have no subscription");
    case "read_only":
      return billing.subscriptionStatus === "paused"
        ? "Your free trial has ended"
        : "The association’s bill is overdue";
    case "past_due":
      return dated("The association’s bill must be paid by", billing.graceEndsAt, "The association’s bill is overdue");
    default:
      if (billing.cancelAt) return `Your subscription ends on ${formatDate(billing.cancelAt)}`;
      return billing.subscriptionStatus === "trialing"
        ? dated("Your free trial ends on", billing.trialEndsAt, "You are in your free trial")
        : dated("The association’s next payment is on", billing.currentPeriodEnd, "Your subscription is active");
  }
}
