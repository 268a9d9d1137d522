import { Button, Text } from "@mantine/core";
import { IconBuildingCommunity, IconMail } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link, Navigate } from "react-router";

import { Panel } from "../components/Panel";
import { useProfile } from "../identity/useProfile";
import { MyInvitations } from "./invitations/MyInvitations";
import { myInvitationsQuery } from "./queries";

export function NoAssociation(): ReactElement {
  const { organizations, operator } = useProfile();
  const hasOthers = organizations.length > 0;
  if (useQuery(myInvitationsQuery).data?.items.length) {
    return (
      <Panel title="You are invited" icon={IconMail}>
        <MyInvitations />
      </Panel>
    );
  }
  if (operator && !hasOthers) {
    return <Navigate to="/operator" replace />;
  }
  return (
    <Panel title="You are not in an association" icon={IconBuildingCommunity} tone="neutral">
      <Text>
        {hasOthers
          ? "Choose one of yours to go on."
          : "If you are invited, the invitation shows here. Ask your board’s president for one, or start an association of your own."}
      </Text>
      <MyInvitations />
      <Button component={Link} to={hasOthers ? "/portfolio" : "/pricing"}>
        {hasOthers ? "See your associations" : "See plans"}
      </Button>
    </Panel>
  );
}
