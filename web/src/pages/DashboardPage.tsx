import { Button, Paper, Progress, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { onboardingQuery, plansQuery } from "../api/queries";
import { Fact } from "../components/Fact";
import { Failure } from "../components/Failure";
import { Heading } from "../components/Heading";
import { Panel } from "../components/Panel";
import { useProfile } from "../session/useProfile";
import { roleNames, statusNames, unitsOf } from "../words";

export default function DashboardPage(): ReactElement {
  const { user, currentOrg: org } = useProfile();
  const plan = useQuery(plansQuery).data?.items.find(({ id }) => id === org?.plan);

  if (!org) {
    return (
      <Panel title="You are not in an association">
        <Text>Ask your board&rsquo;s president to add you, or start an association of your own.</Text>
        <Button component={Link} to="/pricing">
          See plans
        </Button>
      </Panel>
    );
  }
  return (
    <>
      <div>
        <Heading>{org.name}</Heading>
        <Text c="dimmed">Signed in as {user.fullName || user.email}</Text>
      </div>
      <dl className="columns facts">
        <Fact name="Your role" value={roleNames[org.role]} />
        <Fact name="Plan" value={plan ? `${plan.name}, ${unitsOf(plan).toLowerCase()}` : "…"} />
        <Fact name="Subscription" value={statusNames[org.status]} />
      </dl>
      {(org.status === "active" || org.status === "past_due") && <SetupCard />}
    </>
  );
}

function SetupCard(): ReactElement {
  const { data, error, refetch } = useQuery(onboardingQuery);
  if (!data || data.completedAt) {
    return <Failure error={error} retry={refetch} />;
  }
  const [done, all] = [data.completedSteps.length, data.requiredSteps.length];
  return (
    <Paper withBorder p="lg">
      <Stack align="flex-start">
        <Title order={2}>Finish setting up</Title>
        <Progress aria-label="Setup progress" value={(100 * done) / all} w="100%" />
        <Text>
          {done} of {all} steps done.
        </Text>
        <Button component={Link} to="/onboarding">
          Open the checklist
        </Button>
      </Stack>
    </Paper>
  );
}
