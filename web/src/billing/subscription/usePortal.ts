import { useMutation, type UseMutationResult } from "@tanstack/react-query";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";

/** Opens Stripe's customer portal. */
export function usePortal(): UseMutationResult<{ url: string }, Error, void> {
  return useMutation({
    mutationFn: () => unwrap(api.POST("/api/billing/portal")),
    onSuccess: ({ url }) => location.assign(url),
  });
}
