import type { Subscription } from "../../api/types";
import { formatDate } from "../../format";

export type BillingWarning = { severity: "warning" | "danger"; what: string; remedy: string };

/** Says what is wrong with an association's billing, if anything is, and what the reader can do about it. */
export function billingWarning(billing: Subscription): BillingWarning | undefined {
  const warn = (severity: BillingWarning["severity"], what: string, remedy: string): BillingWarning => ({
    severity,
    what,
    remedy: billing.canManage ? remedy : "Please let your president or treasurer know.",
  });
  const needsBankConfirmation = billing.payment === "needs_action";
  const settle =
    billing.collection === "invoice"
      ? "Pay the invoice. If your check is on its way, we will record it when it arrives."
      : "Pay the bill, or change how you pay.";
  const pay = needsBankConfirmation ? "Confirm the payment with your bank." : settle;

  if (billing.payment === "processing" && billing.status !== "active") {
    const what = "A bank payment is on its way, which takes up to four business days.";
    return { severity: "warning", what, remedy: "Full access follows when it arrives. There is no need to pay again." };
  }
  switch (billing.status) {
    case "archived":
      // An organization that an operator created with free access has never had a billing period.
      if (billing.payment !== "failed" && billing.currentPeriodEnd === null && billing.endedAt === null) {
        return warn(
          "danger",
          "This association's free access has ended. Its records are safe.",
          "Choose a plan to continue.",
        );
      }
      return billing.payment === "failed"
        ? warn(
            "danger",
            "Your bank did not complete the payment. Your records are still safe.",
            "Subscribe again, paying another way.",
          )
        : warn(
            "danger",
            "This association's subscription has ended. Its records are safe.",
            "Subscribe again to pick up where you left off.",
          );
    case "read_only":
      return billing.subscriptionStatus === "paused"
        ? warn(
            "danger",
            "The free trial has ended, so nothing can be changed for now.",
            billing.payment ? pay : "Add a way to pay.",
          )
        : warn("danger", "The bill is overdue, so nothing can be changed for now. Your records are safe.", pay);
    case "past_due": {
      const cause = needsBankConfirmation
        ? "The last payment is waiting to be confirmed."
        : "The association’s last bill from LedgerIQ has not been paid.";
      return warn(
        "warning",
        billing.graceEndsAt ? `${cause} Everything works until ${formatDate(billing.graceEndsAt)}.` : cause,
        pay,
      );
    }
    default:
      return billing.cancelAt && billing.canManage
        ? warn(
            "warning",
            `The subscription is canceled, and ends on ${formatDate(billing.cancelAt)}.`,
            "To keep it, choose Manage subscription before then.",
          )
        : undefined;
  }
}
