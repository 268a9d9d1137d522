import { useQuery, type UseQueryResult } from "@tanstack/react-query";

import { isTransient, unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";
import type { CheckoutStatus } from "../api/types";

function pollInterval(status: CheckoutStatus | undefined, error: Error | null): number | false {
  const final = status?.status === "active" || status?.status === "not_configured" || status?.payment === "expired";
  if (final || (error && !isTransient(error))) {
    return false;
  }
  // Bank payments take days, so poll less often.
  return status?.payment ? 15_000 : 3_000;
}

/** Polls a checkout until its status is final. Disabled while the ID is null. */
export function useCheckoutStatus(sessionId: string | null): UseQueryResult<CheckoutStatus> {
  return useQuery({
    queryKey: ["checkout", sessionId],
    queryFn: () => unwrap(publicApi.GET("/api/billing/status", { params: { query: { session_id: sessionId ?? "" } } })),
    enabled: sessionId !== null,
    refetchInterval: ({ state }) => pollInterval(state.data, state.error),
    retry: false,
  });
}
