import { useState } from "react";

/**
 * True until each query has answered once, well or badly, and never again after that.
 * A page waits for all of its own, so that nothing arrives late and moves what is being read.
 */
export function useFirstLoad(...queries: { isEnabled: boolean; isFetched: boolean }[]): boolean {
  const [loaded, setLoaded] = useState(false);
  const waiting = queries.some(({ isEnabled, isFetched }) => isEnabled && !isFetched);
  if (!loaded && !waiting) {
    setLoaded(true);
  }
  return !loaded && waiting;
}
