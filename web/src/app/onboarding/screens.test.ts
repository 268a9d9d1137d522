import { expect, test } from "vitest";

import { firstUnfinishedScreen } from "./screens";

test.each([
  [[], 0, "profile"],
  [["workspace", "first_workflow"], 3, "profile"],
  [["profile", "workspace"], 0, "units"],
  [["profile", "workspace"], 3, "invite_member"],
  [["profile", "workspace", "invite_member"], 0, "first_workflow"],
  [["profile", "workspace", "invite_member", "first_workflow"], 0, "done"],
])("with %j done and %i units, the wizard resumes at %s", (completed, units, screen) => {
  expect(firstUnfinishedScreen(completed, units)).toBe(screen);
});
