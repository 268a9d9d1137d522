import type { BillingInterval, PlanChange, PlanId, Subscription } from "../../api/types";
import { formatDate } from "../../format";
import { formatChoice, formatMethod } from "../labels";
import { formatMoney } from "../prices";

export type Choice = { planId: PlanId; interval: BillingInterval };

export type ChangeTerms = { starts: string; explanation: string; action: string };

// The period's end is compared with the server's own date, since the browser's clock may be wrong.
function waits(billing: Subscription, { effectiveAt }: PlanChange): boolean {
  return effectiveAt === billing.currentPeriodEnd;
}

/** Says what a previewed change of plan would do, and names the button that makes it. */
export function termsOf(billing: Subscription, choice: Choice, preview: PlanChange): ChangeTerms {
  if (waits(billing, preview)) {
    return {
      starts: formatDate(preview.effectiveAt),
      explanation: "You keep your current plan until then, and can withdraw the change at any time before.",
      action: "Schedule the change",
    };
  }
  const due = formatMoney(preview.amountDueCents, billing.currency);
  const covers =
    choice.interval === billing.interval
      ? "That is the difference for the rest of this period."
      : `That starts a new ${choice.interval}, less what is unused of this period.`;
  if (preview.amountDueCents === 0) {
    const inTrial = ["trialing", "paused"].includes(billing.subscriptionStatus);
    const explanation = inTrial
      ? "Nothing is charged for a change before your first payment."
      : "Your credit or discount covers it. Any credit that is left goes toward later invoices.";
    return { starts: "Today", explanation, action: "Change the plan" };
  }
  if (billing.collection === "invoice") {
    return { starts: "Today", explanation: `We send an invoice for ${due}. ${covers}`, action: "Change the plan" };
  }
  const method = billing.paymentMethod;
  const debit = method?.type === "us_bank_account";
  return {
    starts: debit ? "When the payment clears, within four business days" : "Today",
    explanation: `We charge ${due}${method ? ` to the ${formatMethod(method)}` : ""}. ${covers}`,
    action: `Pay ${due} and change`,
  };
}

/** What to announce once the change has been made. */
export function outcomeOf(billing: Subscription, choice: Choice, result: PlanChange): string {
  if (result.pending) return "Your new plan starts once its payment goes through.";
  return waits(billing, result)
    ? `Your plan changes on ${formatDate(result.effectiveAt)}.`
    : `You are now on ${formatChoice(choice)}.`;
}
