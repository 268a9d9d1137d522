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

/** The accounts to show, in the tree order of `all`: those found and their ancestors, less any beneath a folded one. */
export function visibleAccounts(
  all: LedgerAccount[],
  found: AccountWithAncestors[],
  folded: ReadonlySet<string>,
): AccountWithAncestors[] {
  const wanted = new Set(found.flatMap(({ id, ancestors }) => [id, ...ancestors.map((ancestor) => ancestor.id)]));
  return inTreeOrder(all.filter(({ id }) => wanted.has(id))).filter(
    ({ ancestors }) => !ancestors.some(({ id }) => folded.has(id)),
  );
}

/** Leaves out archived accounts, except those that an account in use stands under. */
export function accountsInUse(accounts: LedgerAccount[]): AccountWithAncestors[] {
  const inUse = inTreeOrder(accounts).filter(({ archived }) => !archived);
  return visibleAccounts(accounts, inUse, new Set());
}
