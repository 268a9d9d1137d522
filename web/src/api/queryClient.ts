import { QueryClient } from "@tanstack/react-query";

import { scopeOf, useSessionStore } from "../session/store";
import { isTransient } from "./problem";

// By default, queries pause while the browser is offline. "always" lets them fail, so the page can show an error.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: "always", retry: (failures, error) => failures < 2 && isTransient(error) },
    mutations: { networkMode: "always" },
  },
});

/** Key prefix for queries that depend on the session. They are dropped when the user or organization changes. */
export const PRIVATE = "private";

useSessionStore.subscribe((now, before) => {
  if (scopeOf(now.session) !== scopeOf(before.session)) {
    queryClient.removeQueries({ queryKey: [PRIVATE] });
  }
});
