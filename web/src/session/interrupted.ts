import { storedValue } from "./storage";

const stored = storedValue("localStorage", "ledgeriq.authorize");

// Long enough to fetch a link from one's mail. After that, the application has probably given up on the attempt.
const lifetime = 15 * 60_000;

/** Notes an application's sign-in that waits for ours, for a mailed link that opens in another tab to go on with. */
export function noteInterrupted(search: string | undefined): void {
  stored.set(search && `${Date.now() + lifetime}${search}`);
}

/** The page to open after a sign-in that began with a mailed link. */
export function pageAfterMailedLink(otherwise: string): string {
  const [, until, search] = /^(\d+)(\?.*)$/.exec(stored.get() ?? "") ?? [];
  return search && Date.now() < Number(until) ? `/authorize${search}` : otherwise;
}
