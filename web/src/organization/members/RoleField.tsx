import { NativeSelect } from "@mantine/core";
import { useState, type ReactElement } from "react";

import type { Role } from "../../api/types";
import { roleMeanings, roleNames } from "../labels";
import { useOrg } from "../useOrg";

/** Lists the roles that the user may grant. President is left out, because that role changes hands by a handover. */
export function RoleField({ label = "Role", initial }: { label?: string; initial: Role }): ReactElement {
  const roles = useOrg().grantableRoles.filter((role) => role !== "president" || initial === "president");
  const [role, setRole] = useState(roles.includes(initial) ? initial : "viewer");
  return (
    <NativeSelect
      name="role"
      label={label}
      data={roles.map((value) => ({ value, label: roleNames[value] }))}
      value={role}
      onChange={(event) => setRole(event.currentTarget.value as Role)}
      description={roleMeanings[role]}
      inputWrapperOrder={["label", "input", "description"]}
    />
  );
}
