const ssoErrorMessages = new Map([
  ["sso_cancelled", "You turned back before signing in, so nothing has changed."],
  ["sso_unavailable", "We cannot reach that service just now. Try again, or sign in another way."],
  [
    "sso_link_required",
    "We cannot tell that this address is yours from that account. Sign in another way, or create an account, then link it under Settings.",
  ],
  ["too_many_requests", "There have been too many attempts from your network. Please try again in a few minutes."],
  ["identity_taken", "That account is already linked to someone else on LedgerIQ."],
  ["provider_linked", "You have linked another account of that kind. Unlink it first."],
  ["wrong_identity", "That is not the account that you linked. Try again with the one shown under Settings."],
  [
    "organization_suspended",
    "Your association is not open right now. If its subscription has ended, its president or treasurer can renew it, and signing in gets you an email with a way to leave it. Otherwise, please contact LedgerIQ support.",
  ],
]);

/** The code comes from the URL, where anyone can set it, so it selects a fixed message and is never shown itself. */
export function ssoErrorMessage(code: string): string {
  return ssoErrorMessages.get(code) ?? "That did not work. Please try again.";
}
