import { queryOptions } from "@tanstack/react-query";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";
import { PRIVATE } from "../api/queryClient";
import { ownSession } from "../session/store";

export const profileQuery = queryOptions({
  queryKey: [PRIVATE, "profile"],
  queryFn: () => unwrap(api.GET("/api/auth/profile")),
});

export const providersQuery = queryOptions({
  queryKey: ["providers"],
  queryFn: () => unwrap(publicApi.GET("/api/auth/sso")),
  select: (offered) => offered.items,
  staleTime: Infinity,
});

export const signInMethodsQuery = queryOptions({
  queryKey: [PRIVATE, "methods"],
  queryFn: () => unwrap(api.GET("/api/auth/methods")),
  enabled: ownSession,
});

export const devicesQuery = queryOptions({
  queryKey: [PRIVATE, "devices"],
  queryFn: () => unwrap(api.GET("/api/auth/sessions")),
});

export const passkeysQuery = queryOptions({
  queryKey: [PRIVATE, "passkeys"],
  queryFn: () => unwrap(api.GET("/api/auth/passkeys")),
});

export const rememberedDevicesQuery = queryOptions({
  queryKey: [PRIVATE, "remembered devices"],
  queryFn: () => unwrap(api.GET("/api/auth/remembered-devices")),
});

export const termsQuery = queryOptions({
  queryKey: [PRIVATE, "terms"],
  queryFn: () => unwrap(api.GET("/api/auth/terms")),
});
