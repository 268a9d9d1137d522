import type { AuditCategory, Member, Role } from "../api/types";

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

/** Sorts the board first, in the order of its offices. */
export function roleRank(role: Role): number {
  return Object.keys(roleNames).indexOf(role);
}

export function memberName({ fullName, email }: Member): string {
  return fullName || email || "Someone who has yet to sign in";
}

export const roleMeanings: Record<Role, string> = {
  president: "Can do everything.",
  vice_president: "Can set up the association, and manage its people and security.",
  treasurer: "Can set up the association, invite people, pay the subscription and download the records.",
  secretary: "Can set up the association and invite people.",
  manager: "Can set up the association and invite people.",
  member_at_large: "Can see everything, with its activity, but change nothing.",
  homeowner: "For an owner. Can see the people, accounts and units, without email addresses, but change nothing.",
  viewer: "For someone such as an auditor. Sees what a homeowner sees, and changes nothing.",
};

export const historyCategoryNames: Record<AuditCategory, string> = {
  billing: "Billing",
  membership: "People",
  security: "Security",
  import: "Imports",
  organization: "Units and association details",
};

export const months = "January February March April May June July August September October November December".split(
  " ",
);

const usZones = new Map([
  ["America/New_York", "Eastern time"],
  ["America/Chicago", "Central time"],
  ["America/Denver", "Mountain time"],
  ["America/Phoenix", "Arizona time"],
  ["America/Los_Angeles", "Pacific time"],
  ["America/Anchorage", "Alaska time"],
  ["Pacific/Honolulu", "Hawaii time"],
]);

export const usZoneIds = [...usZones.keys()];

export function zoneName(zone: string): string {
  return usZones.get(zone) ?? zone.replaceAll("_", " ");
}
