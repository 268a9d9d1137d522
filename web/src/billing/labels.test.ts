import { expect, test } from "vitest";

import { formatExpiry, formatMethod } from "./labels";
import { formatMoney, formatRate } from "./prices";

const starter = { priceCents: 2900, currency: "usd" };

test.each([
  [starter, undefined, "$29 a month"],
  [starter, "year", "$29 a month"],
  [{ ...starter, yearlyPriceCents: 199_000 }, "year", "$1,990 a year"],
  [{ ...starter, yearlyPriceCents: 29_950 }, "year", "$299.50 a year"],
])("%o by the %s is %j", (plan, interval, rate) => expect(formatRate(plan, interval)).toBe(rate));

test.each([
  [{ type: "card", brand: "amex", last4: "0005" }, "American Express ending in 0005"],
  [{ type: "card", brand: "unknown", last4: "4242" }, "card ending in 4242"],
  [{ type: "us_bank_account", brand: "First Bank", last4: "6789" }, "First Bank account ending in 6789"],
  [{ type: "link", last4: "" }, "Link account"],
])("%o is the %j", (method, words) => expect(formatMethod(method)).toBe(words));

test("a charge shows its cents, and a card the month that is printed on it", () => {
  expect(formatMoney(2900)).toBe("$29.00");
  expect(formatExpiry("2028-01-01T00:00:00Z")).toBe("December 2027");
});
