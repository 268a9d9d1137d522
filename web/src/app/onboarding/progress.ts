import { queryOptions } from "@tanstack/react-query";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { PRIVATE } from "../../api/queryClient";

export const onboardingQuery = queryOptions({
  queryKey: [PRIVATE, "onboarding"],
  queryFn: () => unwrap(api.GET("/api/onboarding/progress")),
});
