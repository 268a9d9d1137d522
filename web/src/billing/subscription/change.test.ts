import { expect, test } from "vitest";

import { outcomeOf, termsOf } from "./change";

const [now, end] = ["2027-03-01T12:00", "2027-03-15T12:00"];
const visa = { type: "card", brand: "visa", last4: "4242" };
const billing = { interval: "month", currentPeriodEnd: end, subscriptionStatus: "active", paymentMethod: visa };
const monthly = { planId: "professional", interval: "month" };
const due = { effectiveAt: now, amountDueCents: 2500 };

test.each([
  [{}, monthly, due, /^Today.*charge \$25.00 to the Visa ending in 4242.*rest of this period.*Pay \$25.00/],
  [{}, { ...monthly, interval: "year" }, due, /starts a new year/],
  [{ paymentMethod: { type: "us_bank_account", last4: "6789" } }, monthly, due, /^When the payment clears/],
  [{ collection: "invoice" }, monthly, due, /send an invoice for \$25.00/],
  [{ subscriptionStatus: "trialing" }, monthly, { ...due, amountDueCents: 0 }, /^Today Nothing is charged/],
  [{}, monthly, { effectiveAt: end, amountDueCents: 0 }, /^March 15, 2027.*withdraw.*Schedule/],
])("%o choosing %o is told the terms", (difference, choice, preview, words) => {
  expect(Object.values(termsOf({ ...billing, ...difference }, choice, preview)).join(" ")).toMatch(words);
});

test.each([
  [due, "You are now on Professional, billed monthly."],
  [{ ...due, pending: true }, "Your new plan starts once its payment goes through."],
  [{ effectiveAt: end }, "Your plan changes on March 15, 2027."],
])("%o is announced as %j", (result, words) => expect(outcomeOf(billing, monthly, result)).toBe(words));
