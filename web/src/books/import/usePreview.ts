import { useQuery } from "@tanstack/react-query";
import { useEffect, useId, useState } from "react";

import { ApiError } from "../../api/problem";
import type { ImportLayout, ImportMapping, RowProblem } from "../../api/types";

export type Report = {
  items: unknown[];
  problems: RowProblem[];
  notes: string[];
  added: number;
  layout?: ImportLayout;
};

/** A file that could be opened has a layout, whether or not it could be read. */
type Reading<R> = { report?: R; refusal?: ApiError; layout?: ImportLayout };

type Previewing<R> = Reading<R> & {
  /** A failure that says nothing of the file's layout, such as a lost connection. */
  error: Error | null;
  /** False from a change until its preview has arrived. */
  current: boolean;
  retry: () => unknown;
};

/** Arrow keys change a closed menu one option at a time, and each preview uploads the file again. */
const pause = 250;

/** Previews a file again whenever the person's choices or `variant` change. The last preview stays meanwhile. */
export function usePreview<R extends Report>(
  preview: (mapping?: string) => Promise<R>,
  choices: ImportMapping | undefined,
  variant: unknown,
): Previewing<R> {
  const id = useId();
  const wanted = choices && JSON.stringify(choices);
  const [mapping, setMapping] = useState(wanted);
  useEffect(() => {
    const timer = setTimeout(() => setMapping(wanted), pause);
    return () => clearTimeout(timer);
  }, [wanted]);

  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ["import", id, mapping, variant],
    queryFn: async (): Promise<Reading<R>> => {
      try {
        const report = await preview(mapping);
        return { report, layout: report.layout };
      } catch (refusal) {
        if (refusal instanceof ApiError && refusal.layout) return { refusal, layout: refusal.layout };
        throw refusal;
      }
    },
    retry: false,
    staleTime: Infinity,
    gcTime: 0,
    networkMode: "always",
  });
  const [last, setLast] = useState(data);
  if (data && data !== last) {
    setLast(data);
  }
  // After a failure the mapping can still be changed, but the earlier preview no longer describes it.
  const reading = error ? { layout: last?.layout } : last;
  return { ...reading, error, current: mapping === wanted && !isFetching && !error, retry: refetch };
}
