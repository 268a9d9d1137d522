import { expect, test } from "vitest";
import { actionOf, formatMonth, inWords, outcomeOf, subjectOf } from "./labels";

const id = "58e0b7d3-91c6-4a25-b4f8-e3d76a1c0952";

test.each([
  ["payment_failed", "Payment failed"],
  ["organization_read_only", "Association read only"],
  ["mfa_reset", "Two-step verification reset"],
])("%s is told in words", (key, words) => expect(inWords(key)).toBe(words));

test.each([
  ["sent", false, 2, "Sent"],
  ["failed", true, 1, "Bounced"],
  ["failed", false, 900, "Given up"],
  ["waiting", false, 1, "Retrying"],
  ["waiting", false, 0, "Waiting"],
])("a mail that is %s, bounced %s, after %d attempts", (status, bounced, attempts, word) =>
  expect(outcomeOf({ status, bounced, attempts }).word).toBe(word),
);

test.each([
  ["org suspend", `Elm (East) (${id})`, { name: "Elm (East)", to: `/operator/associations/${id}` }],
  ["user show", `ann@example.com (${id})`, { name: "ann@example.com", to: `/operator/people/${id}` }],
  ["org purge", `Elm (${id})`, { name: "Elm" }],
  ["alerts close", "12 (refund)", { name: "12 (refund)" }],
])("the subject of %s leads to its page, if it has one", (command, subject, shown) =>
  expect(subjectOf({ command, subject })).toEqual(shown),
);

test.each([
  ["org show", "Looked at its page"],
  ["org show history", "Looked at its history"],
  ["org view", "Visited its own pages"],
  ["org view --end", "Ended a visit"],
  ["org grant --until 2030-01-15", "Granted it access through 2030-01-15"],
  ["keys rotate", "ledgeriq keys rotate"],
])("%s is told in words", (command, words) => expect(actionOf(command)).toBe(words));

test("a month is the same in every time zone", () => expect(formatMonth("2030-01", "numeric")).toBe("Jan 2030"));
