import { expect, test } from "vitest";

import { sameName } from "./sameName";

test.each([
  ["Maple Court HOA", " maple  court hoa ", true],
  ["Maple Court HOA", "The Maple Court Homeowners’ Association, Inc.", true],
  ["Maple Court H.O.A.", "Maplecourt", true],
  ["Peña Blanca", "Pena Blanca HOA", true],
  ["Oak & Elm", "Oak and Elm", true],
  ["The HOA", "the hoa", true],
  ["The HOA", "Condo Association", false],
  ["Maple Court HOA", "Maple Court II HOA", false],
  ["Maple Court HOA", "Maple", false],
  ["", "", false],
])("%j and %j: %s", (a, b, same) => expect(sameName(a, b)).toBe(same));

test("a word and its usual abbreviation are the same", () => {
  expect(sameName("Birch Ln HOA", "Birch Lane HOA")).toBe(true);
  expect(sameName("Saint Marys Court", "St. Mary’s Ct.")).toBe(true);
  expect(sameName("Birch Lane", "Birch Court")).toBe(false);
});
