import type { OnboardingStep } from "../../api/types";

/** The screens that ask for something, in order. All but the optional units are steps that the server records. */
export const steps = ["profile", "workspace", "units", "invite_member", "first_workflow"] as const;

export const screens = [...steps, "done"] as const;

export type Screen = (typeof screens)[number];

/** A screen has this one name: as its heading, in the list of steps and on the dashboard. */
export const screenTitles: Record<(typeof steps)[number], string> = {
  profile: "Check your name",
  workspace: "About your association",
  units: "Add your units",
  invite_member: "Invite your board",
  first_workflow: "Start your chart of accounts",
};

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
