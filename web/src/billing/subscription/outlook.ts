import type { Invoice, Subscription } from "../../api/types";
import { formatDate } from "../../format";
import { formatMethod } from "../labels";
import { formatMoney } from "../prices";

/** The invoice that has been sent, and is the first to fall due. */
export function nextDue(invoices: Invoice[] = []): Invoice | undefined {
  return invoices.findLast(({ status, dueAt }) => status === "open" && dueAt !== null);
}

/** Whether a trial is known to have nothing to charge at its end. The billing email shows that we have looked. */
export function lacksMethod({ subscriptionStatus, paymentMethod, billingEmail }: Subscription): boolean {
  return ["trialing", "paused"].includes(subscriptionStatus) && !paymentMethod && billingEmail !== undefined;
}

/** What will be charged, when and to what. Only a payer is told enough for that. */
function nextCharge(billing: Subscription): string | undefined {
  const { nextAmountCents, currency, currentPeriodEnd, collection, paymentMethod } = billing;
  if (nextAmountCents === undefined || !currentPeriodEnd || lacksMethod(billing)) return undefined;
  const [amount, date] = [formatMoney(nextAmountCents, currency), formatDate(currentPeriodEnd)];
  if (nextAmountCents === 0) return `Your subscription renews on ${date}, with nothing to pay`;
  if (collection === "invoice") return `An invoice for ${amount} will be sent on ${date}`;
  return paymentMethod
    ? `${amount} will be charged to the ${formatMethod(paymentMethod)} on ${date}`
    : `${amount} is due on ${date}`;
}

/** The next thing that happens to the subscription, or else the last, as a headline. */
export function outlookOf(billing: Subscription, invoices: Invoice[] = []): string {
  const due = nextDue(invoices);
  const owed = invoices.find(({ url }) => url === billing.paymentUrl);
  const bill = `The association’s bill${owed ? ` of ${formatMoney(owed.amountCents, owed.currency)}` : ""}`;
  const dated = (words: string, date: string | null, otherwise: string): string =>
    date ? `${words} ${formatDate(date)}` : otherwise;

  if (billing.grantedUntil) return `Your access is free until ${formatDate(billing.grantedUntil)}`;
  if (billing.payment === "processing") return "The association’s bank payment is on its way";
  switch (billing.status) {
    case "archived":
      return dated("Your subscription ended on", billing.endedAt, "You have no subscription");
    case "read_only":
      return billing.subscriptionStatus === "paused" ? "Your free trial has ended" : `${bill} is overdue`;
    case "past_due":
      return dated(`${bill} must be paid by`, billing.graceEndsAt, `${bill} is overdue`);
    default:
      if (due?.dueAt) {
        return `An invoice for ${formatMoney(due.amountCents, due.currency)} is due on ${formatDate(due.dueAt)}`;
      }
      if (billing.cancelAt) return `Your subscription ends on ${formatDate(billing.cancelAt)}`;
      return (
        nextCharge(billing) ??
        (billing.subscriptionStatus === "trialing"
          ? dated("Your free trial ends on", billing.trialEndsAt, "You are in your free trial")
          : dated("The association’s next payment is on", billing.currentPeriodEnd, "Your subscription is active"))
      );
  }
}
