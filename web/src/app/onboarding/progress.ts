import { queryOptions } from "@tanstack/react-query";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { PRIVATE } from "../../api/queryClient";
import type { OnboardingStep } from "../../api/types";

export const onboardingQuery = queryOptions({
  queryKey: [PRIVATE, "onboarding"],
  queryFn: () => unwrap(api.GET("/api/onboarding/progress")),
});

export const stepLabels: Record<OnboardingStep, { name: string; task: string }> = {
  profile: { name: "Profile", task: "Check your name" },
  workspace: { name: "Workspace", task: "Add your association's details and units" },
  invite_member: { name: "Invite member", task: "Invite a member" },
  first_workflow: { name: "First account", task: "Start your chart of accounts" },
};
