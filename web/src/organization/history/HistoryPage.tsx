import { Button, NativeSelect, Stack, TextInput } from "@mantine/core";
import { IconDownload, IconFilter, IconLock, IconSearchOff } from "@tabler/icons-react";
import { keepPreviousData, useInfiniteQuery, useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";
import { useSearchParams } from "react-router";

import { api } from "../../api/api";
import { download } from "../../api/files";
import { isTransient, unwrap } from "../../api/problem";
import { PRIVATE } from "../../api/queryClient";
import type { AuditCategory } from "../../api/types";
import { EmptyState } from "../../components/EmptyState";
import { Failure } from "../../components/Failure";
import { PageHeader } from "../../components/PageHeader";
import { Waiting } from "../../components/Waiting";
import { selectOptions } from "../../format";
import { historyCategoryNames } from "../labels";
import { membersQuery } from "../queries";
import { useOrg } from "../useOrg";
import { Activity } from "./Activity";
import classes from "./Activity.module.css";
import { withKnownNames } from "./names";
import { sentenceOf } from "./sentences";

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
      <PageHeader title="Activity" />
      <div className="card">
        <EmptyState icon={IconLock} title="Only the board sees the activity.">
          Ask your president if you need something from it.
        </EmptyState>
      </div>
    </>
  );
}

function History(): ReactElement {
  const [params, setParams] = useSearchParams();
  const [filtering, setFiltering] = useState(["kind", "by", "from", "to"].some((name) => params.get(name)));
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
      <PageHeader title="Activity" about="Who changed what, and when.">
        <Button variant="default" leftSection={<IconDownload />} loading={save.isPending} onClick={() => save.mutate()}>
          Download as a spreadsheet
        </Button>
      </PageHeader>
      <Failure error={save.error} />
      <Stack className="card" p="var(--card-padding)" gap="lg">
        <Button
          className={classes.filterToggle}
          variant="default"
          leftSection={<IconFilter />}
          aria-expanded={filtering}
          onClick={() => setFiltering(!filtering)}
        >
          Filter
        </Button>
        <div className={classes.filters} data-open={filtering || undefined}>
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
        <Failure error={history.error} retry={isTransient(history.error) ? history.refetch : undefined} />
        {history.isPending && <Waiting />}
        {entries?.length === 0 && (
          <EmptyState icon={IconSearchOff} title="Nothing matches.">
            Try another kind, or wider dates.
          </EmptyState>
        )}
        {entries && entries.length > 0 && (
          <Activity
            label="Events"
            runs={withKnownNames(entries, members).map((entry) => ({ entries: [entry], ...sentenceOf(entry) }))}
          />
        )}
        {history.hasNextPage && (
          <Button variant="default" loading={history.isFetchingNextPage} onClick={() => void history.fetchNextPage()}>
            Show earlier events
          </Button>
        )}
      </Stack>
    </>
  );
}
