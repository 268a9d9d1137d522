import { Text, TextInput } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Unit } from "../../api/types";
import { EmptyState } from "../../components/EmptyState";
import { Failure } from "../../components/Failure";
import { Heading } from "../../components/Heading";
import { List } from "../../components/List";
import { RemovableForm } from "../../components/RemovableForm";
import { EditableRow, Row } from "../../components/Section";
import { Waiting } from "../../components/Waiting";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";
import { unitsQuery } from "../queries";
import { UnitForm } from "./UnitForm";
import { unitDetails, UnitToolbar } from "./UnitToolbar";

export default function UnitsPage(): ReactElement {
  const { can, counts } = useOrg();
  const { data: units, error, isPending, refetch } = useQuery(unitsQuery);
  const [search, setSearch] = useState("");
  const wanted = search.trim().toLowerCase();
  const shown = (units ?? []).filter((unit) => `${unit.label} ${unitDetails(unit)}`.toLowerCase().includes(wanted));

  return (
    <>
      <div>
        <Heading>Units</Heading>
        <Text c="dimmed">
          {counts.units > 0 ? formatCount(counts.units, "unit") : "Each home in your association is a unit."}
        </Text>
      </div>
      {can("set_up") && <UnitToolbar />}
      <Failure error={error} retry={refetch} />
      {(counts.units > 10 || search) && (
        <TextInput
          type="search"
          label="Find a unit or an owner"
          value={search}
          onChange={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      {isPending && <Waiting />}
      {units &&
        shown.length === 0 &&
        (wanted ? (
          <EmptyState title="No unit matches that.">Try part of a unit, an address or a name.</EmptyState>
        ) : (
          <EmptyState title="No units yet.">
            {can("set_up")
              ? "If you keep a list of homes and owners in a spreadsheet, import it as it is. You see what it holds before anything is stored."
              : "They will show here once your board has added them."}
          </EmptyState>
        ))}
      <List label="Units" items={shown}>
        {(unit) =>
          can("set_up") ? <EditableUnit unit={unit} /> : <Row name={unit.label} detail={unitDetails(unit)} />
        }
      </List>
    </>
  );
}

function EditableUnit({ unit }: { unit: Unit }): ReactElement {
  return (
    <EditableRow
      name={unit.label}
      detail={unitDetails(unit)}
      action="Edit"
      actionLabel={`Edit unit ${unit.label}`}
      form={(close) => (
        <RemovableForm
          action="Remove this unit"
          warning={`Unit ${unit.label} and its owner's details will be deleted.`}
          remove={() => unwrap(api.DELETE("/api/units/{id}", { params: { path: { id: unit.id } } }))}
        >
          <UnitForm unit={unit} close={close} />
        </RemovableForm>
      )}
    />
  );
}
