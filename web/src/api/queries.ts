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

export const providersQuery = queryOptions({
  queryKey: ["providers"],
  queryFn: () => unwrap(publicApi.GET("/api/auth/sso/providers")),
  select: (offered) => (["google", "azure"] as const).filter((provider) => offered[provider]),
  staleTime: Infinity,
});

export const methodsQuery = queryOptions({
  queryKey: [PRIVATE, "methods"],
  queryFn: () => unwrap(api.GET("/api/auth/methods")),
});

export const devicesQuery = queryOptions({
  queryKey: [PRIVATE, "devices"],
  queryFn: () => unwrap(api.GET("/api/auth/sessions")),
});

export const subscriptionQuery = queryOptions({
  queryKey: [PRIVATE, "subscription"],
  queryFn: () => unwrap(api.GET("/api/billing/subscription")),
});
