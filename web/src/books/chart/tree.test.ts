import { expect, test } from "vitest";

import { accountsInUse, inTreeOrder, visibleAccounts } from "./tree";

test("a sub-account follows its parent, wherever it was listed", () => {
  const listed = [{ id: "water", parentId: "utilities" }, { id: "cash" }, { id: "utilities" }, { id: "roof" }];
  const placed = inTreeOrder([{ id: "meter", parentId: "water" }, ...listed]);
  expect(placed.map(({ id, ancestors }) => `${ancestors.length} ${id}`)).toEqual([
    "0 cash",
    "0 utilities",
    "1 water",
    "2 meter",
    "0 roof",
  ]);
});

const chart = [
  { id: "cash" },
  { id: "utilities" },
  { id: "water", parentId: "utilities" },
  { id: "meter", parentId: "water" },
  { id: "gas", parentId: "utilities" },
];
const ids = (accounts) => accounts.map(({ id }) => id).join(" ");

test.each([
  ["cash utilities water meter gas", "", "cash utilities water meter gas"],
  ["cash utilities water meter gas", "water", "cash utilities water gas"],
  ["cash utilities water meter gas", "utilities", "cash utilities"],
  ["meter", "", "utilities water meter"],
])("with %j found and %j folded, the tree shows %j", (found, folded, shown) => {
  const matches = inTreeOrder(chart).filter(({ id }) => found.includes(id));
  expect(ids(visibleAccounts(chart, matches, new Set([folded])))).toBe(shown);
});

test("an archived account is shown only while one in use stands under it", () => {
  const archived = chart.map((account) => ({ ...account, archived: account.id !== "meter" }));
  expect(ids(accountsInUse(archived))).toBe("utilities water meter");
});
