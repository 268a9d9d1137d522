import type { Tone } from "../components/tone";
import type { Mail } from "./types";

/** Turns a name from the API, such as "payment_failed", into words. */
export function inWords(key: string): string {
  const words = key.replaceAll("_", " ").replace("organization", "association").replace("mfa", "two-step verification");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** What became of a mail. "Sent" means that the mail server took it, which is all that we can know. */
export function outcomeOf(mail: Pick<Mail, "status" | "bounced" | "attempts">): { word: string; tone: Tone } {
  if (mail.status === "sent") return { word: "Sent", tone: "good" };
  if (mail.status === "failed") return { word: mail.bounced ? "Bounced" : "Given up", tone: "danger" };
  return mail.attempts > 0 ? { word: "Retrying", tone: "warning" } : { word: "Waiting", tone: "neutral" };
}

// A longer command stands before any that it begins with.
const actions = Object.entries({
  "org show": "Looked at its",
  "user show": "Looked at their",
  "org view --end": "Ended a visit",
  "org view": "Visited its own pages",
  "org suspend": "Suspended it",
  "org restore": "Lifted its suspension",
  "org grant --revoke": "Took its grant back",
  "org grant --until": "Granted it access through",
  "org extend-trial --until": "Extended its trial through",
  "org mark-paid": "Recorded a check for",
  "org appoint": "Appointed as president",
  "org correct-email": "Moved its purchase to",
  "org sync": "Synced it with Stripe",
  "user correct-email": "Corrected their address to",
  "user resend-activation": "Resent their activation link",
  "user reset-mfa": "Reset their two-step verification",
  "user end-sessions": "Signed them out everywhere",
  "signup set-email": "Gave a purchase to",
  "alerts close": "Closed an alert",
  "jobs retry": "Retried a job",
  "mail retry": "Retried a mail",
});

/** Tells a logged command in words. One that only a shell can give stays as it was typed. */
export function actionOf(command: string): string {
  const [start, words] = actions.find(([start]) => `${command} `.startsWith(`${start} `)) ?? ["", "ledgeriq "];
  return words + (command.slice(start.length) || (start.endsWith("show") ? " page" : ""));
}

/** Splits an entry's subject, such as "Maple Court HOA (ID)", into its name and the page that shows it. */
export function subjectOf({ command, subject }: { command: string; subject: string }): { name: string; to?: string } {
  const [, name, id] = /^(.*) \(([0-9a-f-]{36})\)$/s.exec(subject) ?? [];
  const list = { org: "associations", user: "people", operator: "people" }[command.split(" ")[0] ?? ""];
  const gone = /^(org purge|user delete|user correct-email)/.test(command);
  return name && list ? { name, to: gone ? undefined : `/operator/${list}/${id}` } : { name: subject };
}

/** Takes "2030-01". */
export function formatMonth(month: string, year?: "numeric"): string {
  return new Date(month).toLocaleDateString("en-US", { month: "short", year, timeZone: "UTC" });
}
