import { useMutation, useQueryClient, type UseMutationResult } from "@tanstack/react-query";

import { PRIVATE } from "./queryClient";

/** A mutation after which everything private is read again: one change to an account often shows in several places. */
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
