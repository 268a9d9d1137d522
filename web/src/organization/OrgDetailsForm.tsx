import { NativeSelect, TextInput } from "@mantine/core";
import type { ReactElement } from "react";

import { api } from "../api/api";
import { fieldError, unwrap } from "../api/problem";
import { useRefetchingMutation } from "../api/useRefetchingMutation";
import { Form, type FieldReader } from "../components/Form";
import { months, usZoneIds, zoneName } from "./labels";
import { useOrg } from "./useOrg";

function zoneGroups(chosen: string): { group: string; items: { value: string; label: string }[] }[] {
  const others = [...new Set([...Intl.supportedValuesOf("timeZone"), chosen])].filter((z) => !usZoneIds.includes(z));
  const options = (zones: string[]): { value: string; label: string }[] =>
    zones.map((value) => ({ value, label: zoneName(value) }));
  return [
    { group: "United States", items: options(usZoneIds) },
    { group: "Elsewhere", items: options(others.sort()) },
  ];
}

type Props = { action: string; done: () => void; cancel?: () => void };

export function OrgDetailsForm({ action, done, cancel }: Props): ReactElement {
  const org = useOrg();
  const zone = org.timeZone || Intl.DateTimeFormat().resolvedOptions().timeZone;
  const save = useRefetchingMutation((field: FieldReader) => {
    const body = {
      name: field("name"),
      address: field("address"),
      timeZone: field("timeZone"),
      fiscalYearStartMonth: Number(field("fiscalYearStartMonth")),
    };
    return unwrap(api.PATCH("/api/org", { body }));
  }, done);
  const errorOf = (field: string): string | undefined => fieldError(save.error, field);

  return (
    <Form action={action} mutation={save} fields={["name", "address", "timeZone"]} cancel={cancel}>
      <TextInput
        name="name"
        label="Association name"
        defaultValue={org.name}
        required
        withAsterisk={false}
        error={errorOf("name")}
      />
      <TextInput
        name="address"
        label="Mailing address (optional)"
        autoComplete="off"
        defaultValue={org.address}
        error={errorOf("address")}
      />
      <NativeSelect
        name="timeZone"
        label="Time zone"
        data={zoneGroups(zone)}
        defaultValue={zone}
        error={errorOf("timeZone")}
      />
      <NativeSelect
        name="fiscalYearStartMonth"
        label="Fiscal year starts in"
        data={months.map((label, i) => ({ value: String(i + 1), label }))}
        defaultValue={String(org.fiscalYearStartMonth)}
      />
    </Form>
  );
}
