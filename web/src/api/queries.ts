import { queryOptions } from "@tanstack/react-query";

import { api } from "./api";
import { unwrap } from "./problem";
import { publicApi } from "./publicApi";
import { PRIVATE } from "./queryClient";

export const plansQuery = queryOptions({
  queryKey: ["plans"],
  queryFn: () => unwrap(publicApi.GET("/api/billing/plans")),
  staleTime: Infinity,
});

export const profileQuery = queryOptions({
  queryKey: [PRIVATE, "profile"],
  queryFn: () => unwrap(api.GET("/api/auth/profile")),
});

export const onboardingQuery = queryOptions({
  queryKey: [PRIVATE, "onboarding"],
  queryFn: () => unwrap(api.GET("/api/onboarding/progress")),
});
