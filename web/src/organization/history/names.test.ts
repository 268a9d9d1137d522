import { expect, test } from "vitest";

import { withKnownNames } from "./names";

const members = [
  { userId: "ann", fullName: "Ann Lee", email: "ann@example.com" },
  { userId: "renee", fullName: "Renée O’Brien", email: "renee@example.com" },
  { userId: "bo", fullName: "", email: "bo@example.com" },
];
const byAnn = { actor: "ann@example.com", actorId: "ann", action: "unit.added", summary: "Added unit 1." };

test.each([
  ["Ann Lee", "Ann Lee"],
  ["Renée O’Brien", "Renée O’Brien (ann@example.com)"],
  ["renee obrien", "renee obrien (ann@example.com)"],
  ["Ledger IQ support", "Ledger IQ support (ann@example.com)"],
  ["bo@example.com", "bo@example.com (ann@example.com)"],
])("someone who goes by %s is shown as %s", (actorName, shown) => {
  expect(withKnownNames([{ ...byAnn, actorName }], members)[0].actorName).toBe(shown);
});

test.each([
  ["member.joined", "renee", "renee@example.com joined as president.", "Renée O’Brien joined as president."],
  ["member.joined", "bo", "bo@example.com joined as viewer.", "bo@example.com joined as viewer."],
  ["member.removed", "gone", "Removed cy@example.com.", "Removed cy@example.com."],
  ["invitation.sent", "renee", "Invited renee@example.com as viewer.", "Invited renee@example.com as viewer."],
])("%s of %s calls a member by the name that they have since chosen", (action, userId, summary, told) => {
  expect(withKnownNames([{ ...byAnn, action, userId, summary }], members)[0].summary).toBe(told);
});
