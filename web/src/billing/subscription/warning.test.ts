import { expect, test } from "vitest";

import { billingWarning } from "./warning";

const noon = "2027-03-15T12:00:00Z";

test.each([
  [
    { status: "past_due", payment: "failed", graceEndsAt: noon },
    /has not been paid.*until March 1\d, 2027.*Pay the bill/,
  ],
  [{ status: "past_due", payment: "needs_action" }, /Confirm the payment/],
  [{ status: "past_due", payment: "failed", canManage: false }, /let your president or treasurer know/],
  [{ status: "read_only", subscriptionStatus: "paused" }, /trial has ended.*Add a way to pay/],
  [{ status: "read_only", payment: "processing" }, /no need to pay again/],
  [{ status: "archived" }, /records are safe.*Subscribe again/],
  [{ status: "archived", currentPeriodEnd: null, endedAt: null }, /free access has ended.*Choose a plan/],
  [{ status: "archived", payment: "failed", currentPeriodEnd: null, endedAt: null }, /another way/],
  [{ status: "active", cancelAt: noon }, /ends on March/],
])("%o says what is wrong and how to fix it", (billing, words) => {
  const { what, remedy } = billingWarning({ canManage: true, ...billing });
  expect(`${what} ${remedy}`).toMatch(words);
});

test("a renewal by bank debit raises no warning", () => {
  expect(billingWarning({ status: "active", payment: "processing", canManage: true })).toBeUndefined();
});
