import { expect, test } from "vitest";

import { strengthOf } from "./passwordStrength";

test.each([
  ["🔑🔑🔑🔑", "Too short"],
  ["Password1", "Weak"],
  ["buyer@example.com", "Weak"],
  ["lantern-orchard-nine-tides", "Strong"],
])("%s is %s", (password, verdict) => {
  expect(strengthOf(password, ["buyer@example.com"]).verdict).toContain(verdict);
});
