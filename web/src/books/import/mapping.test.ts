import { expect, test } from "vitest";

import { columnLetters, meaningOf, rowRoleOf, withMeaning, withRowRole, withTable } from "./mapping";

const unit = { name: "Unit", fields: ["label"] };
const more = { name: "More of the unit", fields: ["label"], joins: true };
const both = { name: "Unit and address", fields: ["label", "address"] };
const address = { name: "Address", fields: ["address"], joins: true };
const meanings = [unit, more, both, address];

test("columns are lettered as in a spreadsheet", () => {
  expect([0, 25, 26, 51, 499].map(columnLetters)).toEqual(["A", "Z", "AA", "AZ", "SF"]);
});

test("a column's meaning follows from the fields that read it", () => {
  const mapping = { columns: { label: [0, 1, 2], address: [2, 3] } };
  expect([0, 1, 2, 3, 4].map((column) => meaningOf(meanings, mapping, column).name)).toEqual([
    "Unit",
    "More of the unit",
    "Unit and address",
    "Address",
    "Not imported",
  ]);
});

test("a meaning moves from the column that had it, unless it joins", () => {
  const mapping = { columns: { label: [1], address: [3] } };
  expect(withMeaning({ sheet: "May" }, mapping, 0, unit)).toEqual({
    sheet: "May",
    columns: { label: [0], address: [3] },
  });
  expect(withMeaning({}, mapping, 3, more).columns).toEqual({ label: [1, 3] });
  expect(withMeaning({}, mapping, 2, both).columns).toEqual({ label: [2], address: [2, 3] });
});

test("a row has one role, and the lists that it does not touch are still guessed", () => {
  const mapping = { skipRows: [9], groupRows: [2], nonOwnerRows: [5] };
  expect(withRowRole({}, mapping, 4, "skipRows")).toEqual({ skipRows: [4, 9] });
  expect(withRowRole({}, mapping, 2, "item")).toEqual({ skipRows: [9], groupRows: [] });
  expect(rowRoleOf(withRowRole({}, mapping, 5, "groupRows"), 5)).toBe("groupRows");
});

test("another header keeps only the meanings of words", () => {
  const choices = { columns: { name: [0] }, skipRows: [4], types: { Gift: "income" } };
  expect(withTable(choices, { headerRow: 2 })).toEqual({ headerRow: 2, types: { Gift: "income" } });
});
