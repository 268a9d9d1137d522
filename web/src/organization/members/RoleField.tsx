import { NativeSelect } from "@mantine/core";
import { useState, type ReactElement } from "react";

import type { Role } from "../../api/types";
import { roleMeanings, roleNames } from "../labels";
import { useOrg } from "../useOrg";

type Props = { label?: string; initial: Role; chosen?: (role: Role) => void };

/** Lists the roles that the user may grant. President is left out, because that role changes hands by a handover. */
export function RoleField({ label = "Role", initial, chosen }: Props): ReactElement {
  const roles = useOrg().grantableRoles.filter((role) => role !== "president" || initial === "president");
  const [role, setRole] = useState(roles.includes(initial) ? initial : "viewer");
  return (
    <NativeSelect
      name="role"
      label={label}
      data={roles.map((value) => ({ value, label: roleNames[value] }))}
      value={role}
      onChange={({ currentTarget: { value } }) => {
        setRole(value as Role);
        chosen?.(value as Role);
      }}
      description={roleMeanings[role]}
      inputWrapperOrder={["label", "input", "description"]}
    />
  );
}
