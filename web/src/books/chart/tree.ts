import type { LedgerAccount } from "../../api/types";

export type AccountWithAncestors = LedgerAccount & { ancestors: LedgerAccount[] };

/** Puts each account straight after its parent, and otherwise keeps their order. */
export function inTreeOrder(accounts: LedgerAccount[]): AccountWithAncestors[] {
  const children = new Map<string | undefined, LedgerAccount[]>();
  for (const account of accounts) {
    const siblings = children.get(account.parentId) ?? [];
    siblings.push(account);
    children.set(account.parentId, siblings);
  }
  const below = (ancestors: LedgerAccount[]): AccountWithAncestors[] =>
    (children.get(ancestors.at(-1)?.id) ?? []).flatMap((account) => [
      { ...account, ancestors },
      ...below([...ancestors, account]),
    ]);
  return below([]);
}

export function accountTitle({ number, name }: { number?: string; name: string }): string {
  return number ? `${number} ${name}` : name;
}
