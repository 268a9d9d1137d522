import { QueryClient } from "@tanstack/react-query";

import { scopeOf, useSessionStore } from "../session/store";
import { isTransient } from "./problem";

// By default an offline browser would wait in silence; we would rather say so.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: "always", retry: (failures, error) => failures < 2 && isTransient(error) },
    mutations: { networkMode: "always" },
  },
});

/** Queries whose key starts with this hold what one person may see in one association. */
export const PRIVATE = "private";

useSessionStore.subscribe((now, before) => {
  if (scopeOf(now.session) !== scopeOf(before.session)) {
    queryClient.removeQueries({ queryKey: [PRIVATE] });
  }
});
