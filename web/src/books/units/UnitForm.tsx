import { TextInput } from "@mantine/core";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import type { Unit } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { emailInput } from "../../components/EmailField";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/Section";

const inputs = [
  { name: "label", label: "Unit number or name", required: true },
  { name: "address", label: "Address (optional)" },
  { name: "ownerName", label: "Owner (optional)" },
  { name: "ownerEmail", label: "Owner's email (optional)", ...emailInput },
] as const;

/** Adds a unit, or edits the one given. */
export function UnitForm({ unit, close }: CloseProps & { unit?: Unit }): ReactElement {
  const save = useRefetchingMutation(
    (field: FieldReader) => {
      const body = {
        label: field("label"),
        address: field("address"),
        ownerName: field("ownerName"),
        ownerEmail: field("ownerEmail"),
      };
      return unwrap(
        unit
          ? api.PATCH("/api/units/{id}", { params: { path: { id: unit.id } }, body })
          : api.POST("/api/units", { body }),
      );
    },
    ({ label }) => close(unit ? undefined : `Added unit ${label}.`),
  );
  return (
    <Form action={unit ? "Save unit" : "Add unit"} mutation={save} fields={inputs.map((i) => i.name)} cancel={close}>
      {inputs.map((input) => (
        <TextInput
          key={input.name}
          {...input}
          withAsterisk={false}
          autoComplete="off"
          defaultValue={unit?.[input.name]}
          error={fieldError(save.error, input.name)}
        />
      ))}
    </Form>
  );
}
