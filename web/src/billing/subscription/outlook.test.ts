import { expect, test } from "vitest";

import { outlookOf } from "./outlook";

const day = "2027-03-15T12:00";

test.each([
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
