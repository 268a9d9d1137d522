import { queryOptions } from "@tanstack/react-query";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { PRIVATE } from "../api/queryClient";

type Page<T> = { items: T[]; nextCursor?: string };

async function fetchAllPages<T>(read: (query: { cursor: string; limit: number }) => Promise<Page<T>>): Promise<T[]> {
  const items: T[] = [];
  for (let cursor: string | undefined = ""; cursor !== undefined;) {
    const page: Page<T> = await read({ cursor, limit: 1000 });
    items.push(...page.items);
    cursor = page.nextCursor;
  }
  return items;
}

export const unitsQuery = queryOptions({
  queryKey: [PRIVATE, "units"],
  queryFn: () => fetchAllPages((query) => unwrap(api.GET("/api/units", { params: { query } }))),
});

export const accountsQuery = queryOptions({
  queryKey: [PRIVATE, "accounts"],
  queryFn: () => fetchAllPages((query) => unwrap(api.GET("/api/accounts", { params: { query } }))),
});
