import { Checkbox, Stack, Text, Title } from "@mantine/core";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { multipart } from "../../api/files";
import { unwrap } from "../../api/problem";
import type { ImportedUnit, RosterImport, Unit } from "../../api/types";
import type { CloseProps } from "../../components/FormDrawer";
import type { Column } from "../../components/table/column";
import { PagedTable } from "../../components/table/PagedTable";
import { Tag } from "../../components/Tag";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";
import { ImportFile } from "../import/ImportFile";
import type { Vocabulary } from "../import/mapping";
import { unitColumns } from "./unitColumns";

const vocabulary: Vocabulary = {
  meanings: [
    { name: "Unit", fields: ["label"] },
    { name: "Building", fields: ["building"] },
    { name: "Address", fields: ["address"], joins: true },
    { name: "Owner", fields: ["ownerName"], joins: true },
    { name: "First name", fields: ["ownerFirstName"], joins: true },
    { name: "Last name", fields: ["ownerLastName"], joins: true },
    { name: "Email", fields: ["ownerEmail"], joins: true },
    { name: "Unit and address", fields: ["label", "address"] },
    { name: "Building and address", fields: ["building", "address"] },
    { name: "More of the unit", fields: ["label"], joins: true },
    { name: "Block", fields: ["block"] },
    { name: "Address, and unit if none", fields: ["fallbackLabel", "address"], joins: true, rare: true },
    { name: "Owner of record", fields: ["ownerOfRecord"], rare: true },
  ],
  rowRoles: {
    item: ["A unit", ""],
    skipRows: ["Leave it out", "Left out"],
    groupRows: ["Names the building of the units below", "Building"],
    nonOwnerRows: ["A unit, but this person is not its owner", "No owner"],
  },
};

function describe({ items, added, updated }: RosterImport): { contents: string; action?: string; outcome: string } {
  const had = items.length - added;
  const units = formatCount(added, "unit");
  const contents = formatCount(added, "new unit");
  if (!updated) {
    const same = updated === 0 ? "with no changes" : "that you already have";
    return {
      contents: had > 0 ? `${contents}, and ${had} ${same}` : contents,
      action: added > 0 ? `Import ${units}` : undefined,
      outcome: `Imported ${units}.`,
    };
  }
  const changed = formatCount(updated, "unit");
  const sales = items.filter(({ sold }) => sold).length;
  return {
    contents: `${contents}, and changes to ${changed}${sales > 0 ? `, with ${formatCount(sales, "sale")}` : ""}`,
    action: added > 0 ? `Add ${added} and update ${updated}` : `Update ${changed}`,
    outcome: added > 0 ? `Imported ${units}, and updated ${changed}.` : `Updated ${changed}.`,
  };
}

export function ImportRoster({ close }: CloseProps): ReactElement {
  // Decided on opening, since the import itself would otherwise add the option as the drawer closes.
  const [hasUnits] = useState(useOrg().counts.units > 0);
  const [update, setUpdate] = useState(false);
  return (
    <ImportFile
      hint="An Excel or CSV file with a column for the unit or its address. Owners’ names and emails are read too."
      accept=".csv,.tsv,.txt,.xlsx"
      options={
        hasUnits && (
          <Checkbox
            label="Also update the units that you already have"
            description="For a newer roster. A changed owner is recorded as a sale, so correct a misspelled name on its unit first. Nothing is deleted."
            checked={update}
            onChange={({ target }) => setUpdate(target.checked)}
          />
        )
      }
      vocabulary={vocabulary}
      variant={update}
      close={close}
      send={(file, mapping, agreed?: RosterImport) =>
        unwrap(
          api.POST("/api/units/import", {
            params: { query: { dryRun: !agreed, update } },
            ...multipart({ file, mapping }),
          }),
        )
      }
      describe={describe}
    >
      {({ items, missing }) =>
        missing ? (
          <>
            <Units title="Units that change" columns={changeColumns} rows={items.filter(({ changes }) => changes)} />
            <Units title="New units" columns={unitColumns} rows={items.filter(({ exists }) => !exists)} />
            <Units title="Not in the file, and kept as they are" columns={unitColumns} rows={missing} />
          </>
        ) : (
          <PagedTable
            label="Units in the file"
            columns={previewColumns}
            rows={items}
            rowKey={({ row }) => row}
            pageSize={10}
          />
        )
      }
    </ImportFile>
  );
}

const previewColumns: Column<ImportedUnit>[] = [
  { name: "Unit", width: "18%", cell: ({ label, exists }) => (exists ? `${label} (already here)` : label) },
  ...unitColumns.slice(1),
];

const fieldNames: Record<string, string> = { address: "Address", ownerName: "Owner", ownerEmail: "Email" };

const changeColumns: Column<ImportedUnit>[] = [
  ...unitColumns.slice(0, 1),
  {
    name: "What changes",
    cell: ({ changes }) =>
      changes?.map(({ field, from, to }) => (
        <Text key={field}>
          {fieldNames[field]}: from {from ?? "none"} to <b>{to ?? "none"}</b>
        </Text>
      )),
  },
  {
    name: "Recorded as",
    width: "9rem",
    cell: ({ sold }) => <Tag tone={sold ? "warning" : "neutral"}>{sold ? "Sale" : "Edit"}</Tag>,
  },
];

type UnitsProps<T> = { title: string; columns: Column<T>[]; rows: T[] };

function Units<T extends Pick<Unit, "label">>({ title, columns, rows }: UnitsProps<T>): ReactElement | null {
  if (rows.length === 0) {
    return null;
  }
  return (
    <Stack gap="xs">
      <Title order={3} size="h4">
        {title}
      </Title>
      <PagedTable label={title} columns={columns} rows={rows} rowKey={({ label }) => label} pageSize={10} />
    </Stack>
  );
}
