import { queryOptions } from "@tanstack/react-query";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { PRIVATE } from "../api/queryClient";
import { ownSession } from "../session/store";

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

export const handoverQuery = queryOptions({
  queryKey: [PRIVATE, "handover"],
  queryFn: () => unwrap(api.GET("/api/org/handover")),
});

export const supportAccessQuery = queryOptions({
  queryKey: [PRIVATE, "support access"],
  queryFn: () => unwrap(api.GET("/api/org/support-access")),
});

export const myInvitationsQuery = queryOptions({
  queryKey: [PRIVATE, "my invitations"],
  queryFn: () => unwrap(api.GET("/api/invitations")),
  enabled: ownSession,
});

// Many more than the dashboard shows, since it folds repeats together.
export const recentHistoryQuery = queryOptions({
  queryKey: [PRIVATE, "recent history"],
  queryFn: () => unwrap(api.GET("/api/org/audit-log", { params: { query: { limit: 100 } } })),
});
