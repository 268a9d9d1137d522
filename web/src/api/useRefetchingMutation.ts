import { useMutation, useQueryClient, type UseMutationResult } from "@tanstack/react-query";

import { PRIVATE } from "./queryClient";

/** A mutation that refetches all PRIVATE queries on success, because one change often shows in several places. */
export function useRefetchingMutation<Result, Input = void>(
  change: (input: Input) => Promise<Result>,
  done?: (result: Result) => void,
): UseMutationResult<Result, Error, Input> {
  const queryClient = useQueryClient();
  return useMutation({
    mutationFn: change,
    onSuccess: async (result) => {
      await queryClient.invalidateQueries({ queryKey: [PRIVATE] });
      done?.(result);
    },
  });
}
