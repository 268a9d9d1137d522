import { Button, Checkbox, Text } from "@mantine/core";
import { IconPlus, IconUpload } from "@tabler/icons-react";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { multipart } from "../../api/files";
import { unwrap } from "../../api/problem";
import type { ChartImport } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { announce } from "../../components/announcement";
import { Failure } from "../../components/Failure";
import type { CloseProps } from "../../components/FormDrawer";
import type { Column } from "../../components/table/column";
import { PagedTable } from "../../components/table/PagedTable";
import { Toolbar } from "../../components/Toolbar";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";
import { ImportFile } from "../ImportFile";
import { accountTypeNames } from "../labels";
import { AccountForm } from "./AccountForm";
import { accountTitle } from "./tree";

/** Buttons to import accounts, add one, or start from the starter chart. */
export function ChartToolbar({ quiet }: { quiet?: boolean }): ReactElement {
  const none = useOrg().counts.accounts === 0;
  const starter = useRefetchingMutation(
    () => unwrap(api.POST("/api/accounts/starter")),
    ({ added }) => announce(`Added ${formatCount(added, "account")}. You can change any of them.`),
  );
  return (
    <>
      <Toolbar
        tools={[
          { title: "Import a chart", icon: IconUpload, wide: true, form: (close) => <ImportChart close={close} /> },
          {
            title: "Add an account",
            icon: IconPlus,
            main: !none && !quiet,
            form: (close) => <AccountForm close={close} />,
          },
        ]}
      >
        {none && (
          <Button loading={starter.isPending} onClick={() => starter.mutate()}>
            Use the starter chart
          </Button>
        )}
      </Toolbar>
      <Failure error={starter.error} />
    </>
  );
}

type Previewed = ChartImport["items"][number] & { position: number };

function ImportChart({ close }: CloseProps): ReactElement {
  // The positions, in the preview, of the accounts that go to the reserve fund.
  const [reserve, setReserve] = useState<number[]>([]);
  const send = async (file: Blob, dryRun: boolean): Promise<ChartImport> => {
    const form = multipart(dryRun ? { file } : { file, reserveItems: reserve.join() });
    const report = await unwrap(api.POST("/api/accounts/import", { params: { query: { dryRun } }, ...form }));
    setReserve(report.items.flatMap(({ fund }, i) => (fund === "reserve" ? [i] : [])));
    return report;
  };
  const fundCell = ({ position, path, exists }: Previewed): ReactElement =>
    exists ? (
      <Text c="dimmed">Already here</Text>
    ) : (
      <Checkbox
        label="Reserve fund"
        aria-label={`Reserve fund: ${path.join(", ")}`}
        checked={reserve.includes(position)}
        onChange={({ target }) =>
          setReserve(target.checked ? [...reserve, position] : reserve.filter((i) => i !== position))
        }
      />
    );
  const columns: Column<Previewed>[] = [
    { name: "Account", cell: ({ number, path }) => accountTitle({ number, name: path.join(" › ") }) },
    { name: "Type", width: "8rem", cell: ({ type }) => accountTypeNames[type] },
    { name: "Fund", width: "12rem", cell: fundCell },
  ];

  return (
    <ImportFile
      noun="account"
      hint="The account list from QuickBooks or Xero, as exported, or any Excel or CSV file with a name and a type for each account."
      accept=".csv,.tsv,.txt,.xlsx,.iif"
      close={close}
      send={send}
    >
      {({ items }) => (
        <PagedTable
          label="Accounts in the file"
          columns={columns}
          rows={items.map((item, position) => ({ ...item, position }))}
          rowKey={({ position }) => position}
          pageSize={100}
        />
      )}
    </ImportFile>
  );
}
