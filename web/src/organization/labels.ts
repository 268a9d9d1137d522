import type { AuditCategory, Role } from "../api/types";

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

export const roleMeanings: Record<Role, string> = {
  president: "Can do everything.",
  vice_president: "Can set up the association, and manage its members and security.",
  treasurer: "Can set up the association, invite people, pay the subscription and download the records.",
  secretary: "Can set up the association and invite people.",
  manager: "Can set up the association and invite people.",
  member_at_large: "Can see everything, with its history, but change nothing.",
  homeowner: "For an owner. Can see the members, accounts and units, with all email addresses, but change nothing.",
  viewer: "For someone such as an auditor. Sees what a homeowner sees, with all email addresses, and changes nothing.",
};

export const historyCategoryNames: Record<AuditCategory, string> = {
  billing: "Billing",
  membership: "Members",
  security: "Security",
  import: "Imports",
  organization: "Association details",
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
