import { Button, Group, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import type { Invoice } from "../../api/types";
import { Failure } from "../../components/Failure";
import { Notice } from "../../components/Notice";
import type { Column } from "../../components/table/column";
import { DataTable } from "../../components/table/DataTable";
import { PagedTable } from "../../components/table/PagedTable";
import { Tag } from "../../components/Tag";
import type { Tone } from "../../components/tone";
import { Waiting } from "../../components/Waiting";
import { formatDate } from "../../format";
import { searchIn } from "../../search";
import { formatMoney } from "../prices";
import { invoicesQuery } from "../queries";

const standings: Record<string, [name: string, tone: Tone]> = {
  paid: ["Paid", "good"],
  open: ["Unpaid", "warning"],
  void: ["Canceled", "neutral"],
  uncollectible: ["Written off", "neutral"],
};

function standingOf({ status, dueAt }: Invoice): [name: string, tone: Tone] {
  if (status === "open" && dueAt && Date.parse(dueAt) < Date.now()) return ["Overdue", "danger"];
  return standings[status] ?? [status, "neutral"];
}

const columns: Column<Invoice>[] = [
  {
    name: "Date",
    cell: ({ issuedAt, number }) => (
      <>
        {formatDate(issuedAt, "medium")}
        <Text c="dimmed">{number}</Text>
      </>
    ),
    // Counted backward, so that the newest comes first.
    sortKey: ({ issuedAt }) => Number.MAX_SAFE_INTEGER - Date.parse(issuedAt),
  },
  {
    name: "Amount",
    cell: ({ amountCents, currency }) => formatMoney(amountCents, currency),
    sortKey: ({ amountCents }) => amountCents,
    inlineOnCard: true,
  },
  {
    name: "Status",
    cell: (invoice) => (
      <Group gap="0 var(--mantine-spacing-xs)">
        <Tag tone={standingOf(invoice)[1]}>{standingOf(invoice)[0]}</Tag>
        {invoice.status === "open" && invoice.dueAt && (
          <Text c="dimmed">Due {formatDate(invoice.dueAt, "medium")}</Text>
        )}
      </Group>
    ),
    sortKey: (invoice) => standingOf(invoice)[0],
    inlineOnCard: true,
  },
];

function Links({ number, url, pdfUrl }: Invoice): ReactElement {
  return (
    <Group gap={0} justify="end" wrap="nowrap">
      {url && (
        <Button variant="subtle" component="a" href={url} aria-label={`View invoice ${number}`}>
          View
        </Button>
      )}
      {pdfUrl && (
        <Button variant="subtle" component="a" href={pdfUrl} aria-label={`PDF of invoice ${number}`}>
          PDF
        </Button>
      )}
    </Group>
  );
}

const table = {
  label: "Invoices",
  columns,
  rowKey: ({ id }: Invoice) => id,
  actions: { width: "11rem", render: Links },
  pageSize: 12,
};

const find = searchIn((invoice: Invoice) => [
  invoice.number,
  formatDate(invoice.issuedAt),
  formatMoney(invoice.amountCents, invoice.currency),
  standingOf(invoice)[0],
]);

export function Invoices(): ReactElement {
  const { data, error, isPending, refetch } = useQuery(invoicesQuery);
  const rows = data?.items ?? [];
  return (
    <Stack component="section" gap="sm">
      <Title order={2}>Invoices</Title>
      {isPending && <Waiting />}
      {!data && <Failure error={error} retry={refetch} />}
      {data?.stale && (
        <Notice role="status">We cannot check with Stripe just now, so this list may be out of date.</Notice>
      )}
      {data && rows.length === 0 && <Text c="dimmed">There are no invoices yet.</Text>}
      {rows.length > table.pageSize ? (
        <DataTable {...table} rows={rows} noun="invoice" search={{ label: "Find an invoice", find }} />
      ) : (
        rows.length > 0 && <PagedTable {...table} rows={rows} />
      )}
    </Stack>
  );
}
