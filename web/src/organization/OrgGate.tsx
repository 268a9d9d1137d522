import { Button, Text } from "@mantine/core";
import { IconArchive, IconBuildingCommunity } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link, Outlet } from "react-router";

import { isTransient } from "../api/problem";
import { EmptyState } from "../components/EmptyState";
import { Failure } from "../components/Failure";
import { PageHeader } from "../components/PageHeader";
import { Panel } from "../components/Panel";
import { Waiting } from "../components/Waiting";
import { useProfile } from "../identity/useProfile";
import { orgQuery } from "./queries";
import { canReadRecords } from "./status";
import { OrgContext } from "./useOrg";

/** Loads the current organization for the pages inside it, or explains why its records cannot be shown. */
export default function OrgGate(): ReactElement {
  const profile = useProfile();
  const { currentOrg } = profile;
  const { data: org, error, refetch } = useQuery({ ...orgQuery, enabled: canReadRecords(currentOrg) });

  if (!currentOrg) {
    return (
      <Panel title="You are not in an association" icon={IconBuildingCommunity} tone="neutral">
        <Text>
          {profile.organizations.length > 0
            ? "Choose one of yours at the top of the menu."
            : "If you were invited, open the link in that email. Otherwise ask your board’s president, or start an association of your own."}
        </Text>
        <Button component={Link} to="/pricing">
          See plans
        </Button>
      </Panel>
    );
  }
  if (!canReadRecords(currentOrg)) {
    return (
      <>
        <PageHeader title={currentOrg.name} />
        <div className="card">
          <EmptyState icon={IconArchive} title="Units, accounts and people are not available.">
            {currentOrg.status === "archived"
              ? "They return with a new subscription. Until then, the president and treasurer can download them under Billing."
              : "They are safe, and return when the association reopens."}
          </EmptyState>
        </div>
      </>
    );
  }
  if (!org) {
    return error ? <Failure error={error} retry={isTransient(error) ? refetch : undefined} /> : <Waiting />;
  }
  return (
    <OrgContext value={org}>
      <Outlet context={profile} />
    </OrgContext>
  );
}
