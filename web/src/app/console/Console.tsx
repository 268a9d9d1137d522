import {
  IconAlertTriangle,
  IconArrowBack,
  IconBuildingCommunity,
  IconChartBar,
  IconHistory,
  IconHourglass,
  IconUsers,
} from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Route, Routes } from "react-router";
import type { Profile } from "../../api/types";
import { AppFrame } from "../layout/AppFrame";
import type { Destination } from "../layout/destinations";
import { Menu } from "../layout/Menu";
import { Tabs } from "../layout/Tabs";
import { useFollowAccess } from "../layout/useFollowAccess";
import { NotFoundPage } from "../NotFoundPage";
import { Failure } from "../../components/Failure";
import { signOut } from "../../identity/sessionActions";
import { ReauthDialog } from "../../identity/signin/ReauthDialog";
import { AlertsPage } from "../../operations/alerts/AlertsPage";
import { AssociationPage } from "../../operations/association/AssociationPage";
import classes from "./frame.module.css";
import { FactorGate } from "../../operations/FactorGate";
import { LogPage } from "../../operations/LogPage";
import { OverviewPage } from "../../operations/overview/OverviewPage";
import { PersonPage } from "../../operations/person/PersonPage";
import { AssociationsPage, PeoplePage, SearchPage } from "../../operations/search/pages";
import { StuckPage } from "../../operations/StuckPage";

const pages: Destination[] = [
  { to: "/operator", name: "Overview", icon: IconChartBar, exact: true },
  { to: "/operator/alerts", name: "Alerts", icon: IconAlertTriangle },
  { to: "/operator/people", name: "People", icon: IconUsers },
  { to: "/operator/stuck", name: "Stuck", icon: IconHourglass },
  { to: "/operator/associations", name: "Associations", icon: IconBuildingCommunity },
  { to: "/operator/log", name: "Log", icon: IconHistory },
];

const ownPages: Destination = { to: "/dashboard", name: "Leave the console", icon: IconArrowBack };

/** The pages of the team that runs the service. */
export default function Console({ profile }: { profile: Profile }): ReactElement {
  const { user, organizations } = profile;
  const leave = useMutation({ mutationFn: signOut });
  useFollowAccess(undefined);
  const destinations = organizations.length > 0 ? [...pages, ownPages] : pages;
  const menu = { destinations, user, signOut: () => leave.mutate() };
  return (
    <AppFrame
      switcher={<div className={classes.title}>Console</div>}
      menu={<Menu {...menu} />}
      tabs={<Tabs {...menu} />}
    >
      <Failure error={leave.error} />
      <FactorGate email={user.email}>
        <Routes>
          <Route index element={<OverviewPage />} />
          <Route path="alerts" element={<AlertsPage />} />
          <Route path="search" element={<SearchPage />} />
          <Route path="associations" element={<AssociationsPage />} />
          <Route path="associations/:id" element={<AssociationPage />} />
          <Route path="people" element={<PeoplePage />} />
          <Route path="people/:id" element={<PersonPage />} />
          <Route path="stuck" element={<StuckPage />} />
          <Route path="log" element={<LogPage />} />
          <Route path="*" element={<NotFoundPage />} />
        </Routes>
      </FactorGate>
      <ReauthDialog email={user.email} />
    </AppFrame>
  );
}
