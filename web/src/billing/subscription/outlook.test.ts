import { expect, test } from "vitest";

import { outlookOf } from "./outlook";

const day = "2027-03-15T12:00";
const visa = { type: "card", brand: "visa", last4: "4242" };
const payer = { status: "active", currentPeriodEnd: day, nextAmountCents: 2900, billingEmail: "a@example.com" };

test.each([
  [{ ...payer, paymentMethod: visa }, "$29.00 will be charged to the Visa ending in 4242 on March 15, 2027"],
  [{ ...payer, collection: "invoice" }, "An invoice for $29.00 will be sent on March 15, 2027"],
  [{ ...payer, nextAmountCents: 0 }, "Your subscription renews on March 15, 2027, with nothing to pay"],
  [{ ...payer, subscriptionStatus: "trialing", trialEndsAt: day }, "Your free trial ends on March 15, 2027"],
  [payer, "$29.00 is due on March 15, 2027"],
  [{ status: "active", currentPeriodEnd: day }, "The association’s next payment is on March 15, 2027"],
  [{ status: "active", cancelAt: day }, "Your subscription ends on March 15, 2027"],
  [{ status: "active", subscriptionStatus: "trialing", trialEndsAt: day }, "Your free trial ends on March 15, 2027"],
  [{ status: "active", grantedUntil: day }, "Your access is free until March 15, 2027"],
  [{ status: "past_due", graceEndsAt: day }, "The association’s bill must be paid by March 15, 2027"],
  [{ status: "past_due", graceEndsAt: day, payment: "processing" }, "The association’s bank payment is on its way"],
  [{ status: "read_only", subscriptionStatus: "paused" }, "Your free trial has ended"],
  [{ status: "read_only" }, "The association’s bill is overdue"],
  [{ status: "archived", endedAt: day }, "Your subscription ended on March 15, 2027"],
  [{ status: "archived", endedAt: null }, "You have no subscription"],
])("%o leads with %j", (billing, headline) => expect(outlookOf(billing)).toBe(headline));

test("the oldest unpaid invoice that was sent comes before the next renewal", () => {
  const sent = { status: "open", dueAt: day, amountCents: 7900 };
  const invoices = [{ ...sent, amountCents: 100 }, sent, { ...sent, dueAt: null }, { ...sent, status: "paid" }];
  expect(outlookOf(payer, invoices)).toBe("An invoice for $79.00 is due on March 15, 2027");
});

test("a debt is named with its amount", () => {
  const billing = { status: "read_only", paymentUrl: "b" };
  const invoices = ["a", "b"].map((url, i) => ({ url, amountCents: 2900 + i }));
  expect(outlookOf(billing, invoices)).toBe("The association’s bill of $29.01 is overdue");
});
