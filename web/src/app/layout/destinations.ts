import {
  IconBuildingCommunity,
  IconCreditCard,
  IconHistory,
  IconHome,
  IconLayoutDashboard,
  IconListTree,
  IconUsers,
  type Icon,
} from "@tabler/icons-react";

import type { Organization } from "../../api/types";
import { canReadRecords } from "../../organization/status";

export type Destination = { to: string; name: string; icon: Icon };

/** The pages that the menu offers, most used first. A phone's tabs are the first four. */
export function destinationsFor(org: Organization | null, permissions: string[]): Destination[] {
  const open = canReadRecords(org) && !org?.mfaDue;
  return [
    { to: "/dashboard", name: "Dashboard", icon: IconLayoutDashboard },
    open && { to: "/units", name: "Units", icon: IconHome },
    open && { to: "/accounts", name: "Accounts", icon: IconListTree },
    open && { to: "/members", name: "People", icon: IconUsers },
    open && permissions.includes("audit") && { to: "/history", name: "Activity", icon: IconHistory },
    open && { to: "/association", name: "Association", icon: IconBuildingCommunity },
    org !== null && !org.mfaDue && { to: "/billing", name: "Billing", icon: IconCreditCard },
  ].filter((destination) => destination !== false);
}
