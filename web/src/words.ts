// The API's codes, as a board member would say them.

import type { OnboardingStep, OrgStatus, Plan, Role } from "./api/types";

export const roleNames: Record<Role, string> = {
  president: "President",
  vice_president: "Vice president",
  treasurer: "Treasurer",
  secretary: "Secretary",
  member_at_large: "Member at large",
  manager: "Manager",
  homeowner: "Homeowner",
  viewer: "Viewer",
};

export const statuses: Record<OrgStatus, { name: string; warning?: string }> = {
  provisioning: { name: "Being set up" },
  active: { name: "Active" },
  past_due: {
    name: "Payment overdue",
    warning: "The last payment did not go through. Everything still works for now.",
  },
  read_only: { name: "Read-only", warning: "Changes are paused until the bill is paid. Your records are safe." },
  archived: { name: "Cancelled", warning: "This association's subscription has ended. Its records are kept." },
  suspended: { name: "Suspended", warning: "This association has been suspended. Please contact support." },
};

export const steps: Record<OnboardingStep, { name: string; description: string }> = {
  profile: { name: "Profile", description: "Check that your name and email are right." },
  workspace: { name: "Workspace", description: "Settle your association's details." },
  invite_member: { name: "Invite a member", description: "Bring in at least one other board member." },
  first_workflow: { name: "First account", description: "Start your chart of accounts." },
};

export function priceOf({ priceCents, currency }: Plan): string {
  const digits = priceCents % 100 === 0 ? 0 : 2;
  return (priceCents / 100).toLocaleString("en-US", { style: "currency", currency, minimumFractionDigits: digits });
}

export function unitsOf({ unitLimit }: Plan): string {
  return unitLimit === null ? "Unlimited units" : `Up to ${unitLimit} units`;
}
