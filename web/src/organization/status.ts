import type { Organization } from "../api/types";

/** Whether the association's records can be read. */
export function canReadRecords(org: Organization | null): boolean {
  return org?.status === "active" || org?.status === "past_due" || org?.status === "read_only";
}
