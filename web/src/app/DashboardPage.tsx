import { Button, Group, List, Paper, Progress, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { useFirstLoad } from "../api/useFirstLoad";
import { statusNames } from "../billing/labels";
import { plansQuery } from "../billing/queries";
import { Fact } from "../components/Fact";
import { Failure } from "../components/Failure";
import { Heading } from "../components/Heading";
import { TextLink } from "../components/TextLink";
import { Waiting } from "../components/Waiting";
import { useProfile } from "../identity/useProfile";
import { HistoryEntries } from "../organization/HistoryEntries";
import { roleNames } from "../organization/labels";
import { HandoverNotice } from "../organization/members/Handover";
import { membersQuery, recentHistoryQuery } from "../organization/queries";
import { useOrg } from "../organization/useOrg";
import { onboardingQuery, stepLabels } from "./onboarding/progress";

export default function DashboardPage(): ReactElement {
  const { user } = useProfile();
  const { name, role, status, plan: planId, counts, handover, can } = useOrg();
  const plans = useQuery(plansQuery);
  const setup = useQuery({ ...onboardingQuery, enabled: can("set_up") });
  const recentHistory = useQuery({ ...recentHistoryQuery, enabled: can("audit") });
  const members = useQuery({ ...membersQuery, enabled: handover !== undefined });
  const plan = plans.data?.items.find(({ id }) => id === planId);
  const waiting = useFirstLoad(plans, setup, recentHistory, members);

  return (
    <>
      <div>
        <Heading>{name}</Heading>
        <Text c="dimmed">
          Signed in as {user.fullName || user.email}, {roleNames[role].toLowerCase()}
        </Text>
      </div>
      {waiting ? (
        <Waiting />
      ) : (
        <>
          <HandoverNotice />
          <Failure error={plans.error} retry={plans.refetch} />
          <dl className="columns facts">
            <Fact name="Members" value={String(counts.members)} to="/members" />
            <Fact name="Units" value={`${counts.units}${plan?.unitLimit ? ` of ${plan.unitLimit}` : ""}`} to="/units" />
            <Fact name="Accounts" value={String(counts.accounts)} to="/accounts" />
            <Fact
              name="Plan"
              value={plan ? `${plan.name}, ${statusNames[status].toLowerCase()}` : statusNames[status]}
              to="/billing"
            />
          </dl>
          {can("set_up") && <SetupCard />}
          <Failure error={recentHistory.error} retry={recentHistory.refetch} />
          {can("audit") && recentHistory.data && (
            <Stack gap="xs">
              <Group justify="space-between">
                <Title order={2}>Lately</Title>
                <TextLink to="/history">See the whole history</TextLink>
              </Group>
              <HistoryEntries label="Lately" entries={recentHistory.data.items} />
            </Stack>
          )}
        </>
      )}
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
          {done} of {all} steps done. Still to do:
        </Text>
        <List spacing={8}>
          {data.requiredSteps
            .filter((step) => !data.completedSteps.includes(step))
            .map((step) => (
              <List.Item key={step}>
                <TextLink to={`/onboarding?step=${step}`}>{stepLabels[step].task}</TextLink>
              </List.Item>
            ))}
        </List>
        <Button component={Link} to="/onboarding">
          Continue setting up
        </Button>
      </Stack>
    </Paper>
  );
}
