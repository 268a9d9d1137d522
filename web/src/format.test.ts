import { expect, test } from "vitest";

import { formatCount, formatRecentTime } from "./format";

test.each([
  [1, "person", "1 person"],
  [0, "person", "0 people"],
  [20000, "unit", "20,000 units"],
])("%i %s is %s", (count, noun, words) => expect(formatCount(count, noun)).toBe(words));

test.each([
  ["2027-03-01T00:05", /^Today, 12:05\sAM$/],
  ["2027-02-28T23:55", /^Yesterday, 11:55\sPM$/],
  ["2027-02-27T23:55", /^Feb 27, 2027/],
])("just after midnight on March 1, %s is %s", (instant, words) => {
  expect(formatRecentTime(instant, new Date("2027-03-01T00:10"))).toMatch(words);
});
