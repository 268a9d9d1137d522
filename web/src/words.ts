// The API's codes, as a board member would say them.

import type { OnboardingStep, OrgStatus, Plan, Role, SsoProvider } from "./api/types";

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

export const statusNames: Record<OrgStatus, string> = {
  provisioning: "Being set up",
  active: "Active",
  past_due: "Payment overdue",
  read_only: "Read-only",
  archived: "Ended",
  suspended: "Suspended",
};

export const steps: Record<OnboardingStep, { name: string; description: string }> = {
  profile: { name: "Profile", description: "Check that your name and email are right." },
  workspace: { name: "Workspace", description: "Settle your association's details." },
  invite_member: { name: "Invite a member", description: "Bring in at least one other board member." },
  first_workflow: { name: "First account", description: "Start your chart of accounts." },
};

export const providerNames: Record<SsoProvider, string> = { google: "Google", azure: "Microsoft" };

const ssoProblems = new Map([
  ["sso_cancelled", "You cancelled at the provider, so nothing has changed."],
  ["sso_unavailable", "We cannot reach that provider just now. Try again, or sign in another way."],
  [
    "sso_link_required",
    "We cannot tell that this address is yours from that account. Sign in another way, or create an account, then link it under Settings.",
  ],
  ["too_many_requests", "There have been too many attempts from your network. Please try again in a few minutes."],
  ["identity_taken", "That account is already linked to someone else on LedgerIQ."],
  ["provider_linked", "Another account at that provider is linked. Unlink it first."],
  ["wrong_identity", "That is not the account that you linked. Try again with the one shown under Settings."],
  [
    "organization_suspended",
    "Your organization has been suspended. Please contact your board's president or treasurer.",
  ],
]);

/** The code comes from the address bar, so it only ever selects our own words. */
export function ssoProblem(code: string): string {
  return ssoProblems.get(code) ?? "That did not work. Please try again.";
}

export function dayOf(instant: string): string {
  return new Date(instant).toLocaleDateString("en-US", { dateStyle: "long" });
}

export function dateOf(instant: string): string {
  return new Date(instant).toLocaleString("en-US", { dateStyle: "medium", timeStyle: "short" });
}

export function priceOf({ priceCents, currency }: Plan): string {
  const digits = priceCents % 100 === 0 ? 0 : 2;
  return (priceCents / 100).toLocaleString("en-US", { style: "currency", currency, minimumFractionDigits: digits });
}

export function unitsOf({ unitLimit }: Plan): string {
  return unitLimit === null ? "Unlimited units" : `Up to ${unitLimit} units`;
}
