import {
  IconBriefcase,
  IconBuildingCommunity,
  IconCreditCard,
  IconHistory,
  IconHome,
  IconKey,
  IconLayoutDashboard,
  IconListTree,
  IconTool,
  IconUsers,
  type Icon,
} from "@tabler/icons-react";

import type { Profile } from "../../api/types";
import { canReadRecords, landsOnOwnUnit } from "../../organization/status";

/** With `exact`, a page beneath `to` does not count as being there. */
export type Destination = { to: string; name: string; icon: Icon; exact?: boolean };

/** The pages that the menu offers, most used first. A phone's tabs are the first four. */
export function destinationsFor(profile: Profile, permissions: string[], ownsUnit: boolean): Destination[] {
  const { currentOrg: org, organizations } = profile;
  const open = canReadRecords(org) && !org?.mfaDue;
  const owner = open && landsOnOwnUnit(org);
  const myUnit = { to: "/my-unit", name: "My unit", icon: IconKey };
  return [
    organizations.length > 1 && { to: "/portfolio", name: "Portfolio", icon: IconBriefcase },
    owner ? myUnit : { to: "/dashboard", name: "Dashboard", icon: IconLayoutDashboard },
    open && { to: "/units", name: "Units", icon: IconHome },
    open && { to: "/accounts", name: "Accounts", icon: IconListTree },
    open && { to: "/members", name: "People", icon: IconUsers },
    open && permissions.includes("audit") && { to: "/history", name: "Activity", icon: IconHistory },
    open && !owner && ownsUnit && myUnit,
    open && { to: "/association", name: "Association", icon: IconBuildingCommunity },
    org !== null && !org.mfaDue && !owner && { to: "/billing", name: "Billing", icon: IconCreditCard },
    profile.operator === true && { to: "/operator", name: "Console", icon: IconTool },
  ].filter((destination) => destination !== false);
}
