import { Alert, Button, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { api } from "../api/api";
import { isPassing, unwrap } from "../api/problem";
import { onboardingQuery } from "../api/queries";
import type { OnboardingStep } from "../api/types";
import { Failure } from "../components/Failure";
import { Heading } from "../components/Heading";
import { Waiting } from "../components/Waiting";
import { useProfile } from "../session/useProfile";
import { steps } from "../words";

export default function OnboardingPage(): ReactElement {
  const { user, currentOrg } = useProfile();
  const queryClient = useQueryClient();
  const { data: progress, error, isPending, refetch } = useQuery(onboardingQuery);
  const complete = useMutation({
    mutationFn: (step: OnboardingStep) => unwrap(api.PATCH("/api/onboarding/progress", { body: { step } })),
    onSuccess: () => queryClient.invalidateQueries(onboardingQuery),
  });

  return (
    <>
      <div>
        <Heading>{user.fullName ? `Welcome, ${user.fullName}` : "Welcome"}</Heading>
        <Text c="dimmed">Four steps get {currentOrg?.name ?? "your association"} ready for your board.</Text>
      </div>
      {isPending && <Waiting />}
      <Failure error={error ?? complete.error} retry={isPassing(error) ? refetch : undefined} />
      {progress?.completedAt && <Alert>Every step is done. Your association is ready.</Alert>}
      <Stack component="ol" gap="sm" m={0} p={0}>
        {progress?.requiredSteps.map((step) => (
          <Paper key={step} component="li" display="block" withBorder p="md">
            <Group justify="space-between" mih={42}>
              <div>
                <Title order={2}>{steps[step].name}</Title>
                <Text c="dimmed">{steps[step].description}</Text>
              </div>
              {progress.completedSteps.includes(step) ? (
                <Text fw={600}>✓ Done</Text>
              ) : (
                <Button
                  variant="default"
                  aria-label={`Mark as done: ${steps[step].name}`}
                  loading={complete.isPending && complete.variables === step}
                  onClick={() => complete.mutate(step)}
                >
                  Mark as done
                </Button>
              )}
            </Group>
          </Paper>
        ))}
      </Stack>
      <Group>
        <Button component={Link} to="/dashboard">
          {progress?.completedAt ? "Go to the dashboard" : "Finish later"}
        </Button>
      </Group>
    </>
  );
}
