import { Button, Checkbox, Text } from "@mantine/core";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { multipart } from "../../api/files";
import { unwrap } from "../../api/problem";
import type { ChartImport } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { FocusedMessage } from "../../components/FocusedMessage";
import { List } from "../../components/List";
import { Row, type CloseProps } from "../../components/Section";
import { Toolbar } from "../../components/Toolbar";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";
import { ImportFile } from "../ImportFile";
import { accountTypeNames } from "../labels";
import { AccountForm } from "./AccountForm";
import { accountTitle } from "./tree";

/** Buttons to import accounts, add one, or start from the starter chart. */
export function ChartToolbar(): ReactElement {
  const { counts } = useOrg();
  const starter = useRefetchingMutation(() => unwrap(api.POST("/api/accounts/starter")));
  return (
    <>
      <Toolbar
        tools={[
          { name: "Import a chart", form: (close) => <ImportChart close={close} /> },
          { name: "Add an account", form: (close) => <AccountForm close={close} /> },
        ]}
      >
        {counts.accounts === 0 && (
          <Button loading={starter.isPending} onClick={() => starter.mutate()}>
            Use the starter chart
          </Button>
        )}
      </Toolbar>
      <Failure error={starter.error} />
      {starter.data && (
        <FocusedMessage>
          <strong>Added {formatCount(starter.data.added, "account")}. You can change any of them.</strong>
        </FocusedMessage>
      )}
    </>
  );
}

function ImportChart({ close }: CloseProps): ReactElement {
  // The positions, in the preview, of the accounts that go to the reserve fund.
  const [reserve, setReserve] = useState<number[]>([]);
  const send = async (file: Blob, dryRun: boolean): Promise<ChartImport> => {
    const form = multipart(dryRun ? { file } : { file, reserveItems: reserve.join() });
    const report = await unwrap(api.POST("/api/accounts/import", { params: { query: { dryRun } }, ...form }));
    setReserve(report.items.flatMap(({ fund }, i) => (fund === "reserve" ? [i] : [])));
    return report;
  };

  return (
    <ImportFile
      noun="account"
      hint="The account list from QuickBooks or Xero, as exported, or any Excel or CSV file with a name and a type for each account."
      accept=".csv,.tsv,.txt,.xlsx,.iif"
      close={close}
      send={send}
    >
      {({ items }) => (
        <List label="Accounts in the file" items={items.map((item, id) => ({ ...item, id }))} pageSize={100}>
          {({ id, number, path, type, exists }) => (
            <Row name={accountTitle({ number, name: path.join(" › ") })} detail={accountTypeNames[type]}>
              {exists ? (
                <Text c="dimmed">Already here</Text>
              ) : (
                <Checkbox
                  label="Reserve fund"
                  aria-label={`Reserve fund: ${path.join(", ")}`}
                  checked={reserve.includes(id)}
                  onChange={({ target }) =>
                    setReserve(target.checked ? [...reserve, id] : reserve.filter((i) => i !== id))
                  }
                />
              )}
            </Row>
          )}
        </List>
      )}
    </ImportFile>
  );
}
