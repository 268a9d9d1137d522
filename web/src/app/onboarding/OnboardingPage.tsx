import { Paper, Stack, Stepper, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Navigate, useLocation, useSearchParams } from "react-router";

import type { OnboardingProgress } from "../../api/types";
import { useFirstLoad } from "../../api/useFirstLoad";
import { Failure } from "../../components/Failure";
import { Heading } from "../../components/Heading";
import { TextLink } from "../../components/TextLink";
import { Waiting } from "../../components/Waiting";
import { readHistoryState } from "../../historyState";
import { invitationsQuery } from "../../organization/queries";
import { useOrg } from "../../organization/useOrg";
import { Celebration } from "./Celebration";
import { onboardingQuery, stepLabels } from "./progress";
import { firstUnfinishedScreen, nextScreen, screens, stepOf, type Screen } from "./screens";
import { AccountsStep, InviteStep, ProfileStep, UnitsStep, WorkspaceStep, type StepProps } from "./Steps";

const contents: Record<Exclude<Screen, "done">, { title: string; Step: (props: StepProps) => ReactElement }> = {
  profile: { title: "Welcome. Is this your name?", Step: ProfileStep },
  workspace: { title: "About your association", Step: WorkspaceStep },
  units: { title: "Add your units", Step: UnitsStep },
  invite_member: { title: "Invite a member", Step: InviteStep },
  first_workflow: { title: "Start your chart of accounts", Step: AccountsStep },
};

export default function OnboardingPage(): ReactElement {
  const { data: progress, error, refetch } = useQuery(onboardingQuery);
  const mayEdit = useOrg().can("set_up");
  const waiting = useFirstLoad(useQuery({ ...invitationsQuery, enabled: mayEdit }));
  if (!mayEdit) {
    return <Navigate to="/dashboard" replace />;
  }
  return progress && !waiting ? (
    <Wizard progress={progress} />
  ) : error ? (
    <Failure error={error} retry={refetch} />
  ) : (
    <Waiting />
  );
}

function Wizard({ progress: { completedSteps, requiredSteps } }: { progress: OnboardingProgress }): ReactElement {
  const firstUnfinished = firstUnfinishedScreen(completedSteps, useOrg().counts.units);
  const [params, setParams] = useSearchParams();
  const resumedAt = readHistoryState(useLocation().state, "step");
  const named = params.get("step") ?? resumedAt;
  const asked = screens.find((screen) => screen === named);
  if (!asked) {
    // Pin the screen in the history entry, so that it does not change when the step is completed or the page reloads.
    return <Navigate to="/onboarding" state={{ step: firstUnfinished }} replace />;
  }
  if (asked === "done") {
    return firstUnfinished === "done" ? <Celebration /> : <Navigate to={`?step=${firstUnfinished}`} replace />;
  }

  const { title, Step } = contents[asked];
  const active = requiredSteps.findIndex((step) => step === stepOf(asked));
  return (
    <Stack maw={720} w="100%" mx="auto" gap="lg">
      <Stepper className="wizard" active={active} onStepClick={(i) => setParams({ step: requiredSteps[i] ?? "" })}>
        {requiredSteps.map((step, i) => {
          // Steps can be done in any order, so the tick depends on completedSteps and not on the step's position.
          const mark = completedSteps.includes(step) ? "✓" : i + 1;
          return (
            <Stepper.Step
              key={step}
              label={stepLabels[step].name}
              aria-label={`${stepLabels[step].name}${mark === "✓" ? ", done" : ""}`}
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
              {asked === "units" && ", continued"}
            </Text>
            <Heading>{title}</Heading>
          </div>
          <Step
            done={completedSteps.some((step) => step === asked)}
            next={() => setParams({ step: nextScreen(asked) })}
          />
        </Stack>
      </Paper>
      {firstUnfinished !== "done" && (
        <Text ta="center">
          <TextLink to="/dashboard">Finish later</TextLink>
        </Text>
      )}
    </Stack>
  );
}
