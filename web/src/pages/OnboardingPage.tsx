import { Paper, Stack, Stepper, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";
import { Navigate, useSearchParams } from "react-router";

import { onboardingQuery } from "../api/queries";
import type { OnboardingProgress } from "../api/types";
import { Failure } from "../components/Failure";
import { Heading } from "../components/Heading";
import { TextLink } from "../components/TextLink";
import { Waiting } from "../components/Waiting";
import { useOrg } from "../org/useOrg";
import { Celebration } from "../wizard/Celebration";
import { firstOpen, following, screens, stepOf, type Screen } from "../wizard/screens";
import { AccountsStep, InviteStep, ProfileStep, UnitsStep, WorkspaceStep, type StepProps } from "../wizard/Steps";
import { steps } from "../words";

const contents: Record<Exclude<Screen, "done">, { title: string; Step: (props: StepProps) => ReactElement }> = {
  profile: { title: "Welcome. Is this your name?", Step: ProfileStep },
  workspace: { title: "About your association", Step: WorkspaceStep },
  units: { title: "Add your units", Step: UnitsStep },
  invite_member: { title: "Invite a member", Step: InviteStep },
  first_workflow: { title: "Start your chart of accounts", Step: AccountsStep },
};

export default function OnboardingPage(): ReactElement {
  const { data: progress, error, refetch } = useQuery(onboardingQuery);
  if (!useOrg().can("set_up")) {
    return <Navigate to="/dashboard" replace />;
  }
  return progress ? <Wizard progress={progress} /> : error ? <Failure error={error} retry={refetch} /> : <Waiting />;
}

function Wizard({ progress: { completedSteps, requiredSteps } }: { progress: OnboardingProgress }): ReactElement {
  const open = firstOpen(completedSteps, useOrg().counts.units);
  // Fixed at the start, so that finishing a step does not take its screen away.
  const [resumeAt] = useState(open);
  const [params, setParams] = useSearchParams();
  const asked = screens.find((screen) => screen === params.get("step")) ?? resumeAt;
  if (asked === "done") {
    return open === "done" ? <Celebration /> : <Navigate to={`?step=${open}`} replace />;
  }

  const { title, Step } = contents[asked];
  const active = requiredSteps.findIndex((step) => step === stepOf(asked));
  return (
    <Stack maw={720} w="100%" mx="auto" gap="lg">
      <Stepper className="wizard" active={active} onStepClick={(i) => setParams({ step: requiredSteps[i] ?? "" })}>
        {requiredSteps.map((step, i) => {
          // Steps can be done in any order, so a tick follows the facts and not the position.
          const mark = completedSteps.includes(step) ? "✓" : i + 1;
          return (
            <Stepper.Step
              key={step}
              label={steps[step].name}
              aria-label={`${steps[step].name}${mark === "✓" ? ", done" : ""}`}
              aria-current={i === active ? "step" : undefined}
              icon={mark}
              completedIcon={mark}
            />
          );
        })}
      </Stepper>
      <Paper className="step" withBorder p="lg">
        <Stack>
          <div>
            <Text c="dimmed">
              Step {active + 1} of {requiredSteps.length}
            </Text>
            <Heading>{title}</Heading>
          </div>
          <Step
            done={completedSteps.some((step) => step === asked)}
            next={() => setParams({ step: following(asked) })}
          />
        </Stack>
      </Paper>
      <Text ta="center">
        <TextLink to="/dashboard">Finish later</TextLink>
      </Text>
    </Stack>
  );
}
