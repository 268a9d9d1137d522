import { VisuallyHidden } from "@mantine/core";
import { IconCircleCheckFilled, IconCircleDashed, IconCircleDot } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { Link } from "react-router";

import type { OnboardingStep } from "../../api/types";
import { useOrg } from "../../organization/useOrg";
import classes from "./onboarding.module.css";
import { screenTitles, steps, type Screen } from "./screens";

/** The wizard's screens, under their own titles. They can be done in any order. */
export function StepList({ completed, current }: { completed: OnboardingStep[]; current?: Screen }): ReactElement {
  const hasUnits = useOrg().counts.units > 0;
  return (
    <ol className={classes.steps} aria-label="Steps">
      {steps.map((screen) => {
        const done = screen === "units" ? hasUnits : completed.includes(screen);
        const Mark = done ? IconCircleCheckFilled : screen === current ? IconCircleDot : IconCircleDashed;
        return (
          <li key={screen}>
            <Link to={`/onboarding?step=${screen}`} aria-current={screen === current && "step"} data-done={done}>
              <Mark aria-hidden />
              <span>
                {screenTitles[screen]}
                {screen === "units" && <span className={classes.optional}> (optional)</span>}
                {done && <VisuallyHidden>, done</VisuallyHidden>}
              </span>
            </Link>
          </li>
        );
      })}
    </ol>
  );
}
