import { useMutation, useQueryClient, type QueryKey, type UseMutationResult } from "@tanstack/react-query";

import { PRIVATE } from "./queryClient";

/**
 * A mutation that refetches all PRIVATE queries on success, because one change often shows in several places.
 * `except` names a query that `change` has already brought up to date.
 */
export function useRefetchingMutation<Result, Input = void>(
  change: (input: Input) => Promise<Result>,
  done?: (result: Result) => void,
  except?: QueryKey,
): UseMutationResult<Result, Error, Input> {
  const queryClient = useQueryClient();
  return useMutation({
    mutationFn: change,
    onSuccess: async (result) => {
      const current = except && queryClient.getQueryCache().find({ queryKey: except });
      // A fetch that is under way may have read the old state, so it starts again.
      const spared = current?.state.fetchStatus === "idle" ? current : undefined;
      await queryClient.invalidateQueries({ queryKey: [PRIVATE], predicate: (query) => query !== spared });
      done?.(result);
    },
  });
}
