import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { useState } from "react";
import { unwrap, type Reply } from "../../api/problem";
import { PRIVATE } from "../../api/queryClient";
import type { Page } from "../types";

export type Pages<T> = {
  /** Undefined until the first page has come. */
  items?: T[];
  total?: number;
  error: Error | null;
  retry: () => unknown;
  /** Undefined on the last page. */
  more?: () => void;
  fetchingMore: boolean;
};

type Fetch<T> = (paging: { cursor: string; limit: number }) => Promise<Reply<Page<T>>>;

/**
 * A list that the server pages. `first` is its start, where that came with something else: nothing is then fetched
 * until the reader asks for more.
 */
export function usePages<T>(key: unknown[], fetch: Fetch<T>, first?: Page<T>): Pages<T> {
  const start = first?.nextCursor ?? "";
  const [wanted, want] = useState(!first);
  const enabled = wanted && (!first || start !== "");
  const query = useInfiniteQuery({
    queryKey: [PRIVATE, "console", ...key, start],
    queryFn: ({ pageParam: cursor }) => unwrap(fetch({ cursor, limit: 25 })),
    initialPageParam: start,
    getNextPageParam: (page) => page.nextCursor,
    placeholderData: first ? undefined : keepPreviousData,
    enabled,
    // A look at an association is logged, so it is repeated only when the reader does something.
    refetchOnWindowFocus: !first,
  });
  const pages = [...(first ? [first] : []), ...((enabled && query.data?.pages) || [])];
  const more = (): void => (enabled ? void query.fetchNextPage() : want(true));
  return {
    items: pages.length > 0 ? pages.flatMap(({ items }) => items) : undefined,
    total: pages[0]?.total,
    error: query.error,
    retry: query.refetch,
    more: pages.at(-1)?.nextCursor === undefined ? undefined : more,
    fetchingMore: query.isFetchingNextPage || query.isLoading,
  };
}
