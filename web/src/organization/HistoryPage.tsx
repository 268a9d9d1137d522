import { Button, Group, NativeSelect, TextInput } from "@mantine/core";
import { keepPreviousData, useInfiniteQuery, useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useSearchParams } from "react-router";

import { api } from "../api/api";
import { download } from "../api/files";
import { isTransient, unwrap } from "../api/problem";
import { PRIVATE } from "../api/queryClient";
import type { AuditCategory } from "../api/types";
import { EmptyState } from "../components/EmptyState";
import { Failure } from "../components/Failure";
import { Heading } from "../components/Heading";
import { Waiting } from "../components/Waiting";
import { selectOptions } from "../format";
import { HistoryEntries } from "./HistoryEntries";
import { historyCategoryNames } from "./labels";
import { membersQuery } from "./queries";
import { useOrg } from "./useOrg";

/** Local midnight at the start of `day` plus `daysLater`. Undefined while the date is empty or half typed. */
function startOf(day: string | null, daysLater = 0): string | undefined {
  const date = new Date(`${day ?? ""}T00:00`);
  date.setDate(date.getDate() + daysLater);
  return date.getFullYear() >= 2000 && date.getFullYear() < 9999 ? date.toISOString() : undefined;
}

export default function HistoryPage(): ReactElement {
  return useOrg().can("audit") ? (
    <History />
  ) : (
    <>
      <Heading>History</Heading>
      <EmptyState title="Only the board sees the history.">
        Ask your president if you need something from it.
      </EmptyState>
    </>
  );
}

function History(): ReactElement {
  const [params, setParams] = useSearchParams();
  const members = useQuery(membersQuery).data?.items ?? [];
  const filter = {
    category: (params.get("kind") || undefined) as AuditCategory | undefined,
    actorId: params.get("by") || undefined,
    from: startOf(params.get("from")),
    until: startOf(params.get("to"), 1),
  };
  const history = useInfiniteQuery({
    queryKey: [PRIVATE, "history", filter],
    queryFn: ({ pageParam: cursor }) =>
      unwrap(api.GET("/api/org/audit-log", { params: { query: { ...filter, cursor, limit: 50 } } })),
    initialPageParam: "",
    getNextPageParam: (page) => page.nextCursor,
    placeholderData: keepPreviousData,
  });
  const save = useMutation({
    mutationFn: () => download(api.GET("/api/org/audit-log/export", { params: { query: filter }, parseAs: "blob" })),
  });
  const bind = (name: string): { defaultValue: string; onChange: (event: { target: { value: string } }) => void } => ({
    defaultValue: params.get(name) ?? "",
    onChange: ({ target }) => setParams({ ...Object.fromEntries(params), [name]: target.value }, { replace: true }),
  });
  const entries = history.data?.pages.flatMap((page) => page.items);

  return (
    <>
      <Group justify="space-between">
        <Heading>History</Heading>
        <Button variant="default" loading={save.isPending} onClick={() => save.mutate()}>
          Download as a spreadsheet
        </Button>
      </Group>
      <div className="columns facts">
        <NativeSelect
          label="Kind"
          data={[{ value: "", label: "Everything" }, ...selectOptions(historyCategoryNames)]}
          {...bind("kind")}
        />
        <NativeSelect
          key={members.length}
          label="Done by"
          data={[
            { value: "", label: "Anyone" },
            ...members.map(({ userId, fullName, email }) => ({ value: userId, label: fullName || email })),
          ]}
          {...bind("by")}
        />
        <TextInput type="date" label="From" {...bind("from")} />
        <TextInput type="date" label="To" {...bind("to")} />
      </div>
      <Failure error={history.error ?? save.error} retry={isTransient(history.error) ? history.refetch : undefined} />
      {history.isPending && <Waiting />}
      {entries?.length === 0 && <EmptyState title="Nothing matches.">Try another kind, or wider dates.</EmptyState>}
      <HistoryEntries label="Events" entries={entries ?? []} />
      {history.hasNextPage && (
        <Button variant="default" loading={history.isFetchingNextPage} onClick={() => void history.fetchNextPage()}>
          Show earlier events
        </Button>
      )}
    </>
  );
}
