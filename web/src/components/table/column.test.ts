import { expect, test } from "vitest";

import { sortRows } from "./column";

test.each([
  [["10", "2", "2B", "2a"], false, ["2", "2a", "2B", "10"]],
  [["Zoe", "Émile", "adam"], false, ["adam", "Émile", "Zoe"]],
  [[undefined, "b", "", "a"], false, ["a", "b", undefined, ""]],
  [[undefined, "a", "b"], true, ["b", "a", undefined]],
  [[10, 0, 9], false, [0, 9, 10]],
])("%j sorted (descending: %s) is %j", (rows, descending, sorted) => {
  expect(sortRows(rows, (row) => row, descending)).toEqual(sorted);
});
