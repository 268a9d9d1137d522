import { expect, test } from "vitest";

import { findUnits, unitName } from "./unitSearch";

const units = [
  { label: "1", address: "12 Elm Street", ownerName: "José O’Brien" },
  { label: "112" },
  { label: "12" },
  { label: "12-B" },
  { label: "007" },
  { label: "Lot 30" },
  { label: "C-44", ownerName: "Lot Holdings" },
];

test.each([
  ["Unit 12", ["12"]],
  ["unit12", ["12"]],
  ["#12", ["12"]],
  ["Apt. #12", ["12"]],
  ["12", ["12", "1", "112", "12-B"]],
  ["12b", ["12-B"]],
  ["UNIT 12 B", ["12-B"]],
  ["unit 7", ["007"]],
  ["unit 30", ["Lot 30"]],
  ["unit 44", ["C-44"]],
  ["lot holdings", ["C-44"]],
  ["jose obrien", ["1"]],
  ["12 elm", ["1"]],
  ["unit 99", []],
  ["unit", units.map(({ label }) => label)],
])("%j finds %j", (query, labels) => {
  expect(findUnits(units, query).map(({ label }) => label)).toEqual(labels);
});

test.each([
  ["12", "unit 12"],
  ["Unit 12", "Unit 12"],
  ["Lotus House", "unit Lotus House"],
])("%j is called %j", (label, name) => expect(unitName({ label })).toBe(name));
