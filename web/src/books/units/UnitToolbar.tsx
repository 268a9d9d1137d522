import { IconPlus, IconUpload, IconUsersPlus } from "@tabler/icons-react";
import { useState, type ReactElement } from "react";

import { UnitLimitNotice, useRoomFor } from "../../billing/UnitLimitNotice";
import type { CloseProps } from "../../components/FormDrawer";
import { Toolbar, type Tool } from "../../components/Toolbar";
import { InviteOwners } from "../../organization/invitations/InviteMany";
import { useOrg } from "../../organization/useOrg";
import { ImportRoster } from "./ImportRoster";
import { UnitForm } from "./UnitForm";

const inviteOwners: Tool = {
  title: "Invite the owners",
  icon: IconUsersPlus,
  form: (close) => <InviteOwners close={close} />,
};

/** Buttons to import units, add one, or invite their owners. */
export function UnitToolbar({ quiet }: { quiet?: boolean }): ReactElement {
  const { can, counts } = useOrg();
  const none = counts.units === 0;
  return (
    <Toolbar
      tools={[
        ...(can("invite") && !none ? [inviteOwners] : []),
        {
          title: "Import a roster",
          icon: IconUpload,
          main: none,
          wide: true,
          form: (close) => <ImportRoster close={close} />,
        },
        { title: "Add a unit", icon: IconPlus, main: !none && !quiet, form: (close) => <AddUnit close={close} /> },
      ]}
    />
  );
}

function AddUnit({ close }: CloseProps): ReactElement {
  // Decided on opening, since the unit that fills the plan would otherwise replace its own form.
  const [hadRoom] = useState(useRoomFor(1));
  return hadRoom ? <UnitForm close={close} /> : <UnitLimitNotice adding={1} />;
}
