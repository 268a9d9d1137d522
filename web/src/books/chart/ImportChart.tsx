import { Checkbox, Text } from "@mantine/core";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { multipart } from "../../api/files";
import { unwrap } from "../../api/problem";
import type { ChartImport } from "../../api/types";
import type { CloseProps } from "../../components/FormDrawer";
import type { Column } from "../../components/table/column";
import { PagedTable } from "../../components/table/PagedTable";
import { formatCount } from "../../format";
import { ImportFile } from "../import/ImportFile";
import type { Vocabulary } from "../import/mapping";
import { accountTypeNames } from "../labels";
import { accountTitle } from "./tree";

const vocabulary: Vocabulary = {
  isChart: true,
  meanings: [
    { name: "Number", fields: ["number"] },
    { name: "Name", fields: ["name"] },
    { name: "Type", fields: ["type"] },
    { name: "Fund", fields: ["fund"] },
    { name: "Parent account", fields: ["parent"] },
    { name: "Level", fields: ["level"] },
    { name: "Active", fields: ["active"] },
    { name: "Archived", fields: ["archived"] },
    { name: "Number and name", fields: ["number", "name"] },
    { name: "More of the number", fields: ["number"], joins: true },
    { name: "More of the name", fields: ["name"], joins: true },
    { name: "Name, and ask me each type", fields: ["name", "type"] },
    { name: "ID that parents are given by", fields: ["id"] },
  ],
  rowRoles: {
    item: ["An account", ""],
    skipRows: ["Leave it out", "Left out"],
    groupRows: ["Gives the type of the accounts below", "Section"],
    wholeNameRows: ["An account whose colon is part of its name", "Whole"],
  },
};

type Item = ChartImport["items"][number];

const keyOf = ({ row, path }: Item): string => JSON.stringify([row, path]);

function describe({ items, added }: ChartImport): { contents: string; action?: string; outcome: string } {
  const had = items.length - added;
  return {
    contents: formatCount(added, "new account") + (had > 0 ? `, and ${had} that you already have` : ""),
    action: added > 0 ? `Import ${formatCount(added, "account")}` : undefined,
    outcome: `Imported ${formatCount(added, "account")}.`,
  };
}

export function ImportChart({ close }: CloseProps): ReactElement {
  // The boxes that the person has changed. They are kept by account, so that they outlast a change of mapping.
  const [ticked, setTicked] = useState<Record<string, boolean>>({});
  const isReserve = (item: Item): boolean => ticked[keyOf(item)] ?? item.fund === "reserve";
  const send = (file: File, mapping?: string, agreed?: ChartImport): Promise<ChartImport> => {
    const reserveItems = agreed?.items.flatMap((item, i) => (isReserve(item) ? [i] : [])).join();
    const form = multipart({ file, mapping, reserveItems });
    return unwrap(api.POST("/api/accounts/import", { params: { query: { dryRun: !agreed } }, ...form }));
  };
  const fundCell = (item: Item): ReactElement =>
    item.exists ? (
      <Text c="dimmed">Already here</Text>
    ) : (
      <Checkbox
        label="Reserve fund"
        aria-label={`Reserve fund: ${item.path.join(", ")}`}
        checked={isReserve(item)}
        onChange={({ target }) => setTicked({ ...ticked, [keyOf(item)]: target.checked })}
      />
    );
  const columns: Column<Item>[] = [
    {
      name: "Account",
      cell: ({ number, path, archived }) =>
        accountTitle({ number, name: path.join(" › ") }) + (archived ? " (archived)" : ""),
    },
    { name: "Type", width: "8rem", cell: ({ type }) => accountTypeNames[type] },
    { name: "Fund", width: "12rem", cell: fundCell },
  ];

  return (
    <ImportFile
      hint="The account list from QuickBooks or Xero, as exported, or any Excel or CSV file that lists your accounts."
      accept=".csv,.tsv,.txt,.xlsx,.iif"
      vocabulary={vocabulary}
      close={close}
      send={send}
      describe={describe}
    >
      {({ items }) => (
        <PagedTable label="Accounts in the file" columns={columns} rows={items} rowKey={keyOf} pageSize={100} />
      )}
    </ImportFile>
  );
}
