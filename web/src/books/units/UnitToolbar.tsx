import { Alert } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { multipart } from "../../api/files";
import { unwrap } from "../../api/problem";
import type { Unit } from "../../api/types";
import { subscriptionQuery } from "../../billing/queries";
import { List } from "../../components/List";
import { Row, type CloseProps } from "../../components/Section";
import { TextLink } from "../../components/TextLink";
import { Toolbar } from "../../components/Toolbar";
import { useOrg } from "../../organization/useOrg";
import { ImportFile } from "../ImportFile";
import { UnitForm } from "./UnitForm";

export function unitDetails({ address, ownerName, ownerEmail }: Omit<Unit, "id">): string {
  return [address, ownerName, ownerEmail].filter(Boolean).join(" · ");
}

/** Buttons to import units or add one, with a warning at the plan's unit limit. */
export function UnitToolbar(): ReactElement {
  const { counts } = useOrg();
  return (
    <>
      <LimitNotice adding={1} />
      <Toolbar
        tools={[
          { name: "Import a roster", main: counts.units === 0, form: (close) => <ImportRoster close={close} /> },
          { name: "Add a unit", form: (close) => <UnitForm close={close} /> },
        ]}
      />
    </>
  );
}

function LimitNotice({ adding }: { adding: number }): ReactElement | null {
  const { counts } = useOrg();
  const billing = useQuery(subscriptionQuery).data;
  if (!billing?.unitLimit || adding === 0 || counts.units + adding <= billing.unitLimit) {
    return null;
  }
  return (
    <Alert color="yellow" role="status">
      Your plan allows {billing.unitLimit} units, and you have {counts.units}. To add{" "}
      {adding > 1 ? `these ${adding}` : "more than that"},{" "}
      {billing.canManage ? (
        <TextLink to="/billing">upgrade under Billing</TextLink>
      ) : (
        "ask your president or treasurer to upgrade"
      )}
      .
    </Alert>
  );
}

function ImportRoster({ close }: CloseProps): ReactElement {
  return (
    <ImportFile
      noun="unit"
      hint="An Excel or CSV file with a column for the unit or its address. Owners' names and emails are read too."
      accept=".csv,.tsv,.txt,.xlsx"
      close={close}
      send={(file, dryRun) =>
        unwrap(api.POST("/api/units/import", { params: { query: { dryRun } }, ...multipart({ file }) }))
      }
    >
      {({ items, added }) => (
        <>
          <LimitNotice adding={added} />
          <List label="Units in the file" items={items.map((item) => ({ ...item, id: item.row }))} pageSize={10}>
            {(item) => <Row name={item.label + (item.exists ? " (already here)" : "")} detail={unitDetails(item)} />}
          </List>
        </>
      )}
    </ImportFile>
  );
}
