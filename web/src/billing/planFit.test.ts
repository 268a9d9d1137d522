import { expect, test } from "vitest";

import { parseUnitCount, smallestPlanFor } from "./planFit";

const plans = [
  { id: "enterprise", priceCents: 19900, unitLimit: null },
  { id: "starter", priceCents: 2900, unitLimit: 50 },
  { id: "professional", priceCents: 7900, unitLimit: 200 },
];

test.each([
  [1, "starter"],
  [50, "starter"],
  [51, "professional"],
  [200, "professional"],
  [201, "enterprise"],
])("%i units need %s", (units, id) => expect(smallestPlanFor(plans, units).id).toBe(id));

test.each([
  ["179", 179],
  [" 1,200 ", 1200],
  ["about 179 units", 179],
  ["１７９", 179],
  ["", undefined],
  ["0", undefined],
  ["-5", undefined],
  ["12.5", undefined],
  ["40-60", undefined],
  ["many", undefined],
  ["9".repeat(30), undefined],
])("%j is read as %s", (typed, count) => expect(parseUnitCount(typed)).toBe(count));
