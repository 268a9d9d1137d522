import type { OnboardingStep } from "../../api/types";

/** The wizard's screens, in order. The workspace step takes two. */
export const screens = ["profile", "workspace", "units", "invite_member", "first_workflow", "done"] as const;

export type Screen = (typeof screens)[number];

export function stepOf(screen: Screen): OnboardingStep | undefined {
  return screen === "units" ? "workspace" : screen === "done" ? undefined : screen;
}

/** The screen at which the wizard resumes. Units are optional, so they are offered only until a later step is done. */
export function firstUnfinishedScreen(completed: OnboardingStep[], units: number): Screen {
  const pastUnits = units > 0 || completed.includes("invite_member") || completed.includes("first_workflow");
  const isUnfinished = (screen: Screen): boolean =>
    screen === "units" ? !pastUnits : screen !== "done" && !completed.includes(screen);
  return screens.find(isUnfinished) ?? "done";
}

export function nextScreen(screen: Screen): Screen {
  return screens[screens.indexOf(screen) + 1] ?? "done";
}
