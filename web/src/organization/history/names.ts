import type { AuditEntry, Member } from "../../api/types";
import { wordsOf } from "../../search";

const keyOf = (name = ""): string => wordsOf(name).join("");

/** Makes entries name people as the board knows them. */
export function withKnownNames(entries: AuditEntry[], members: Member[]): AuditEntry[] {
  const byId = new Map(members.map((member) => [member.userId, member]));
  const bearers = new Map<string, Set<string | undefined>>();
  const note = (name: string | undefined, id: string | undefined): void =>
    void bearers.set(keyOf(name), (bearers.get(keyOf(name)) ?? new Set<string | undefined>()).add(id));
  members.forEach(({ fullName, userId }) => note(fullName, userId));
  entries.forEach(({ actorName, actorId }) => note(actorName, actorId));

  // Anybody can choose any name. So one that another person has too, or that imitates ours, keeps its address.
  const shown = (name: string, address: string): string =>
    bearers.get(keyOf(name))?.size !== 1 || name.includes("@") || /ledgeriq|stripe|thebuyer/.test(keyOf(name))
      ? `${name} (${address})`
      : name;

  return entries.map((entry) => {
    const { actorName, actor, action, summary, userId = "" } = entry;
    // An entry gives the address of someone who had no name yet, such as every buyer.
    const { fullName, email } = (action.startsWith("member.") && byId.get(userId)) || {};
    return {
      ...entry,
      actorName: actorName && shown(actorName, actor),
      summary: fullName && email ? summary.replace(email, () => shown(fullName, email)) : summary,
    };
  });
}
