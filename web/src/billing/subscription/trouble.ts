import type { Subscription } from "../../api/types";
import { dayOf } from "../../format";

export type Trouble = { severity: "yellow" | "red"; what: string; mend: string };

/** Says what is wrong with an association's billing, if anything is, and what the reader can do about it. */
export function troubleWith(billing: Subscription): Trouble | undefined {
  const say = (severity: Trouble["severity"], what: string, mend: string): Trouble => ({
    severity,
    what,
    mend: billing.canManage ? mend : "Please let your president or treasurer know.",
  });
  const confirming = billing.payment === "needs_action";
  const pay = confirming ? "Confirm the payment with your bank." : "Pay the bill, or change how you pay.";

  if (billing.payment === "processing" && billing.status !== "active") {
    const what = "A bank payment is on its way, which takes up to four business days.";
    return { severity: "yellow", what, mend: "Full access follows when it arrives. There is no need to pay again." };
  }
  switch (billing.status) {
    case "archived":
      // One that an operator made has had no billing period.
      if (billing.payment !== "failed" && billing.currentPeriodEnd === null && billing.endedAt === null) {
        return say(
          "red",
          "This association's free access has ended. Its records are safe.",
          "Choose a plan to carry on.",
        );
      }
      return billing.payment === "failed"
        ? say(
            "red",
            "Your bank did not complete the payment. Your records are still safe.",
            "Subscribe again, paying another way.",
          )
        : say(
            "red",
            "This association's subscription has ended. Its records are safe.",
            "Subscribe again to carry on where you left off.",
          );
    case "read_only":
      return billing.subscriptionStatus === "paused"
        ? say("red", "The free trial has ended, so nothing can be changed for now.", "Add a way to pay.")
        : say("red", "The bill is overdue, so nothing can be changed for now. Your records are safe.", pay);
    case "past_due": {
      const cause = confirming ? "The last payment is waiting to be confirmed." : "The last bill has not been paid.";
      return say(
        "yellow",
        billing.graceEndsAt ? `${cause} Everything works until ${dayOf(billing.graceEndsAt)}.` : cause,
        pay,
      );
    }
    default:
      return billing.cancelAt && billing.canManage
        ? say(
            "yellow",
            `The subscription is canceled, and ends on ${dayOf(billing.cancelAt)}.`,
            "To keep it, choose Manage subscription before then.",
          )
        : undefined;
  }
}
