import { expect, test } from "vitest";

import { inTreeOrder } from "./tree";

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
