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

export const contactQuery = queryOptions({
  queryKey: ["contact"],
  queryFn: () => unwrap(publicApi.GET("/api/contact")),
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

export const passkeysQuery = queryOptions({
  queryKey: [PRIVATE, "passkeys"],
  queryFn: () => unwrap(api.GET("/api/auth/passkeys")),
});

export const subscriptionQuery = queryOptions({
  queryKey: [PRIVATE, "subscription"],
  queryFn: () => unwrap(api.GET("/api/billing/subscription")),
});

export const orgQuery = queryOptions({
  queryKey: [PRIVATE, "org"],
  queryFn: () => unwrap(api.GET("/api/org")),
});

export const membersQuery = queryOptions({
  queryKey: [PRIVATE, "members"],
  queryFn: () => unwrap(api.GET("/api/org/members")),
});

export const invitationsQuery = queryOptions({
  queryKey: [PRIVATE, "invitations"],
  queryFn: () => unwrap(api.GET("/api/org/invitations")),
});

export const latelyQuery = queryOptions({
  queryKey: [PRIVATE, "lately"],
  queryFn: () => unwrap(api.GET("/api/org/audit-log", { params: { query: { limit: 4 } } })),
});

type Page<T> = { items: T[]; nextCursor?: string };

async function everyPage<T>(read: (query: { cursor: string; limit: number }) => Promise<Page<T>>): Promise<T[]> {
  const items: T[] = [];
  for (let cursor: string | undefined = ""; cursor !== undefined;) {
    const page: Page<T> = await read({ cursor, limit: 1000 });
    items.push(...page.items);
    cursor = page.nextCursor;
  }
  return items;
}

export const unitsQuery = queryOptions({
  queryKey: [PRIVATE, "units"],
  queryFn: () => everyPage((query) => unwrap(api.GET("/api/units", { params: { query } }))),
});

export const accountsQuery = queryOptions({
  queryKey: [PRIVATE, "accounts"],
  queryFn: () => everyPage((query) => unwrap(api.GET("/api/accounts", { params: { query } }))),
});
