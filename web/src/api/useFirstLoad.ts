import { useState } from "react";

/**
 * True until every enabled query has succeeded or failed once, and false from then on. A page waits for all of its
 * queries, so that a late reply does not shift the layout.
 */
export function useFirstLoad(...queries: { isEnabled: boolean; isFetched: boolean }[]): boolean {
  const [loaded, setLoaded] = useState(false);
  const waiting = queries.some(({ isEnabled, isFetched }) => isEnabled && !isFetched);
  if (!loaded && !waiting) {
    setLoaded(true);
  }
  return !loaded && waiting;
}
